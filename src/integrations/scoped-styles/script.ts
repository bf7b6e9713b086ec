import type { CallExpression, Node, Program } from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import { call, name } from '../../core/output.ts'
import { scopedImports } from '../../syntax/scoped-imports.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { wrapping } from '../../text/printer.ts'
import { quote } from '../../text/serialize.ts'
import type { SourceFile } from '../../text/source-file.ts'
import { checkComponents, checkImports } from './checks.ts'
import { claim, scopeOf } from './requests.ts'
import { findSlotContent } from './slot-content.ts'
import { vueFunctionOf } from './vue-calls.ts'

const FACTORIES = /^(h|create(Element)?(VNode|Block))$/

/**
 * Gives a file's scope to its sheets and to each vnode that it makes; see docs/scoped-styles.md.
 * It needs an analysis with references, and comes after the edits of hot reload.
 */
export function scopeScript(
  sourceFile: SourceFile<Program>,
  definitions: Node[],
  filename: string,
): void {
  const { top, analysis, edits, preamble } = sourceFile
  const { file } = sourceFile.pipeline
  const sheets = scopedImports(top)
  checkImports(top, sheets, filename, file.reporter)
  if (sheets.length === 0) return
  const calls = findFactoryCalls(top, analysis)
  checkComponents(sheets[0]!, analysis.roots.size + calls.length, definitions, file.reporter)

  const scope = scopeOf(filename)
  file.scopeId = `data-v-${scope}`
  for (const { source } of sheets) {
    const request = quote(claim(source.value.replace(/\?.*/, ''), scope))
    edits.push({ start: source.start!, end: source.end!, print: (to) => to.writer.write(request) })
  }

  const scoped = file.uniqueName('scoped')
  const wrapped = file.wrapVNode
  file.wrapVNode = (plain, from) => {
    const vnode = wrapped ? wrapped(plain, from) : plain
    return from.type === 'JSXElement' ? call(name(scoped), [vnode], true) : vnode
  }
  for (const node of calls) edits.push(wrapping(node, ` ${scoped}(`, ')'))
  const id = quote(file.scopeId)
  sourceFile.footer.push(({ writer }) =>
    writer.writeLines(
      `\nfunction ${scoped}(vnode) { return ${preamble.helper('withScope')}(vnode, ${id}) }`,
    ),
  )

  for (const node of findSlotContent(top, analysis, file.options.renderHooks)) {
    edits.push(wrapping(node, ` ${preamble.helper('slotted')}(`, `, ${id})`))
  }
}

function findFactoryCalls(top: Program, analysis: Analysis): CallExpression[] {
  const calls: CallExpression[] = []
  const visit = (node: Node): void => {
    if (node.type === 'CallExpression' && FACTORIES.test(vueFunctionOf(node, analysis) ?? '')) {
      calls.push(node)
    }
    forEachChild(node, visit)
  }
  visit(top)
  return calls
}
