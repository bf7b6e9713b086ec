import type * as t from '@babel/types'
import { callHelper, member, name, source as userCode } from '../core/output.ts'
import type { SetupPlan } from '../script-setup/plan.ts'
import type { Declared, PropsRewrite } from '../script-setup/props.ts'
import { argumentThrough, type PropRead } from '../script-setup/reads.ts'
import { insertion, replacement, type Edit, type Printer } from './printer.ts'

/** The edits of `scriptSetup`. `onRead` is called just before each `props.name` is printed. */
export function setupEdits(
  plan: SetupPlan,
  source: string,
  onRead?: (variable: string) => void,
): Edit[] {
  return [
    ...plan.props.flatMap((rewrite) => [
      ...patternEdits(rewrite, source),
      ...rewrite.reads.map((read) => readEdit(read, rewrite.holder, onRead)),
    ]),
    ...plan.awaits.map((node) => awaitEdit(node, source)),
    ...plan.declarations.map(({ option: { value, shorthand }, defaults }) =>
      printing(value, (printer) => {
        if (shorthand) printer.writer.write('props: ')
        printer.print(callHelper('withPropDefaults', [userCode(value), defaults]))
      }),
    ),
  ]
}

function printing({ start, end }: t.Node, print: Edit['print']): Edit {
  return { start: start!, end: end!, print }
}

function patternEdits(
  { setup, holder, pattern, opening, declarators }: PropsRewrite,
  source: string,
): Edit[] {
  const edits: Edit[] = []
  if (pattern) {
    const end = pattern.typeAnnotation?.start ?? pattern.end!
    edits.push(replacement(source, pattern.start!, end, holder))
  }
  if (opening) {
    const { body } = setup
    const isBlock = body.type === 'BlockStatement'
    // A directive counts only at the very top.
    const at = isBlock
      ? (body.directives.at(-1)?.end ?? body.start! + 1)
      : ((body.extra?.parenStart as number | undefined) ?? body.start!)
    const print = (printer: Printer): void => {
      const followsDirective = isBlock && body.directives.length > 0
      printer.writer.write(isBlock ? `${followsDirective ? ';' : ''} const ` : '{ const ')
      printDeclared(opening, printer)
      printer.writer.write(isBlock ? ';' : '; return ')
    }
    edits.push({ start: at, end: at, print })
    if (!isBlock) edits.push(insertion(setup.end!, ' }'))
  }
  for (const { trail, rest } of declarators) {
    const { node } = trail
    const statement = trail.parentPath!.node as t.VariableDeclaration
    const isAlone = statement.declarations.length === 1
    const start = isAlone && !rest ? statement.start! : node.start!
    // Its semicolon stays, which may end the statement before it too.
    const gone = replacement(source, start, node.end!, isAlone || rest ? '' : `{} = ${holder}`)
    const print = (printer: Printer): void => {
      if (rest) printDeclared(rest, printer)
      gone.print(printer)
    }
    edits.push({ ...gone, print })
  }
  return edits
}

function printDeclared([variable, value]: Declared, printer: Printer): void {
  printer.writer.write(`${variable} = `)
  printer.print(value)
}

function readEdit(read: PropRead, holder: string, onRead?: (variable: string) => void): Edit {
  const { node, parentPath } = read.trail
  if (node.type === 'JSXNamespacedName') {
    return printing(node.name, ({ writer }) => writer.write(argumentThrough(holder, read)))
  }
  return printing(node, (printer) => {
    const parent = parentPath!.node
    if (parent.type === 'ObjectProperty' && parent.shorthand) {
      printer.writer.write(`${read.variable}: `)
    }
    onRead?.(read.variable)
    printer.print(member(name(holder), read.key, node))
  })
}

function awaitEdit(node: t.AwaitExpression, source: string): Edit {
  return printing(node, (printer) => {
    const { writer } = printer
    // The argument may be in parentheses, which its own range leaves out.
    const from = node.start! + 'await'.length
    writer.mark(node.start!)
    printer.print({ kind: 'helper', name: 'resumeSetup' })
    writer.write('(await ')
    printer.print({ kind: 'helper', name: 'pauseSetup' })
    writer.write('(')
    printer.copy(source[from] === ' ' ? from + 1 : from, node.end!)
    writer.write('))')
  })
}
