import { Reporter } from '../../src/core/diagnostics.ts'
import { resolveOptions } from '../../src/core/options.ts'
import { addHotReload } from '../../src/integrations/hot/transform.ts'
import { parseNatively } from '../../src/integrations/native-parser/parse.ts'
import { findDefinitions } from '../../src/integrations/transform/components.ts'
import { forEachChild } from '../../src/syntax/walk.ts'
import { compileFile } from '../../src/text/compile.ts'
import { parseProgram } from '../../src/text/parse.ts'

/** What the compiler reads of a tree, as one line for each node. */
export function linesOf(top: any) {
  const lines: string[] = []
  const visit = (node: any, parent?: any) => {
    // Nothing reads the parentheses of `(a as B) = c`, which oxc-parser drops.
    const isAssigned = /^(Assignment|Update)Expression/.test(parent?.type) && parent.right !== node
    const { type, start, end, name, kind, operator, value, extra = {}, key, property } = node
    const hasValue = /^(String|Numeric|Boolean)Literal|JSXText/.test(type)
    const endsInSpread = (node.elements ?? node.properties)?.at(-1)?.type === 'SpreadElement'
    const flags = ['computed', 'shorthand', 'async', 'generator', 'declare'].filter((f) => node[f])
    const facts = [
      ...[
        type,
        start,
        end,
        type.endsWith('Identifier') && name,
        operator,
        flags,
        hasValue && value,
      ],
      ...[/Method|VariableDeclaration/.test(type) && kind, key?.type, property?.type],
      ...[
        node.source?.type === 'StringLiteral' && type !== 'CallExpression',
        !isAssigned && extra.parenStart,
      ],
      ...[node.importKind === 'type', node.exportKind === 'type', !!node.interpreter],
      endsInSpread && !!extra.trailingComma,
      type === 'TSModuleBlock' ||
        (node.directives ?? []).map((item: any) => [item.start, item.end, item.value.value]),
    ]
    if (type !== 'ExportNamespaceSpecifier') lines.push(JSON.stringify(facts.map((f) => f || 0)))
    forEachChild(node, (child) => visit(child, node))
  }
  visit(top)
  return lines
}

export const treeByBabel = (source: string, filename: string) =>
  parseProgram(source, filename, 'module', new Reporter(source)).top

/** The result of compiling, or the error, by each parser. */
export function byBothParsers(source: string, filename: string, given: object, isHot = false) {
  let isNative = false
  const counted: typeof parseNatively = (...args) => {
    const parsed = parseNatively(...args)
    isNative ||= !!parsed
    return parsed
  }
  // Both compiles get the same marks from the first one's version.
  let version: any
  const extend = (sourceFile: any) => {
    const file = { id: filename, path: filename, isSFC: false }
    version = addHotReload(
      sourceFile,
      findDefinitions(sourceFile, ['defineComponent']),
      file,
      version,
    )
  }
  const [babel, native] = [undefined, counted].map((parseFast) => {
    const settings = { filename, sourceMap: true, sourceType: 'module', parseFast } as const
    const hot = isHot ? ({ extend, depth: 'references' } as const) : {}
    try {
      return compileFile(source, { ...settings, ...hot }, resolveOptions(given, new Reporter()))
    } catch (error: any) {
      if (!error.diagnostic) throw error
      return error.diagnostic
    }
  })
  return { babel, native, isNative }
}
