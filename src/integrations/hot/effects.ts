import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import { vueExportOf } from '../../analysis/vue-exports.ts'
import { isCall, isFunction, isMember, propertyName, unwrap } from '../../syntax/nodes.ts'
import { closest, forEachChild } from '../../syntax/walk.ts'

/** The modules that statements such as `registry.push(item)` act on, or `true` for the whole app. */
export function effectsOf(program: t.Program, analysis: Analysis): (string | true)[] {
  if (startsAnApp(program, analysis)) return [true]
  const sources = new Set<string>()
  const called = new Set<string | undefined>()
  /** Functions that are only stored, as in `Modal.confirm = () => open()`, with their names. */
  const stored = new Map<t.Node, string | undefined>()

  function visit(node: t.Node): void {
    const source = importActedOn(node, analysis)
    if (source !== undefined) sources.add(source)
    if (isCall(node)) called.add(nameOf(node.callee))
    const storing = storingOf(node)
    if (storing && isFunction(storing.value)) stored.set(storing.value, storing.name)
    else forEachChild(node, visit)
  }

  for (const statement of program.body) if (statement.type.endsWith('Statement')) visit(statement)
  for (const [fn, name] of stored) if (called.has(name)) visit((fn as t.Function).body)
  return [...sources]
}

function storingOf(node: t.Node): { name: string | undefined; value: t.Node } | undefined {
  switch (node.type) {
    case 'AssignmentExpression':
      return { name: nameOf(node.left), value: unwrap(node.right) }
    case 'ObjectProperty':
      return { name: propertyName(node), value: unwrap(node.value) }
    case 'ObjectMethod':
      return { name: propertyName(node), value: node }
    default:
      return undefined
  }
}

function nameOf(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped)
  return node.type === 'Identifier' ? node.name : propertyName(node)
}

function importActedOn(node: t.Node, { resolved }: Analysis): string | undefined {
  let target = isCall(node) ? node.callee : node.type === 'AssignmentExpression' && node.left
  if (node.type === 'UpdateExpression') target = node.argument
  while (target && isMember((target = unwrap(target) as t.Expression))) target = target.object
  const from = target ? resolved.get(target)?.declaration.parentPath?.node : undefined
  return from?.type === 'ImportDeclaration' ? from.source.value : undefined
}

function startsAnApp(program: t.Program, { calls }: Analysis): boolean {
  const createsOne = calls.some(
    ({ trail, scope }) =>
      /^create(SSR)?App$/.test(vueExportOf((trail.node as t.CallExpression).callee, scope) ?? '') &&
      !closest(trail, isFunction),
  )
  return createsOne || !program.body.some(({ type }) => type.startsWith('Export'))
}
