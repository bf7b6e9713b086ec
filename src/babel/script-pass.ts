import type { BabelFile } from '@babel/core'
import type { VariableDeclarator } from '@babel/types'
import { analyse } from '../analysis/analyse.ts'
import { checkFile } from '../checks/check-file.ts'
import type { Reporter } from '../core/diagnostics.ts'
import { expandPlain } from '../core/generate.ts'
import type { Options } from '../core/options.ts'
import { createInference } from '../resolve-type/infer.ts'
import type { TypedSource } from '../resolve-type/type-reader.ts'
import { planSetups, type SetupPlan } from '../script-setup/plan.ts'
import { patternIdentifiers } from '../syntax/nodes.ts'
import { scopedImports } from '../syntax/scoped-imports.ts'
import type { BabelApi } from './converter.ts'
import { addInferredOptions } from './infer-options.ts'
import { NodeBuilder } from './node-builder.ts'
import type { BabelPreamble } from './preamble.ts'
import { rewriteSetups } from './rewrite-setups.ts'
import type { BabelScope } from './scope.ts'

/**
 * Does all but the JSX: checks, `scriptSetup` and `resolveType`. It runs before any plugin has
 * rewritten parameters or stripped types. Gives the files that types were read from.
 */
export function prepareScript(
  api: BabelApi,
  file: BabelFile,
  preamble: BabelPreamble,
  options: Options,
  reporter: Reporter,
): Iterable<string> {
  const { scriptSetup, resolveType, isNativeTag } = options
  const program = file.path.node
  const [sheet] = scopedImports(program)
  if (sheet) throw reporter.error('SCOPED_STYLE_UNSUPPORTED', sheet.source)
  const depth = scriptSetup ? 'references' : resolveType || !file.code ? 'calls' : 'jsx'
  const analysis = analyse(program, depth, file.code, isNativeTag)
  checkFile(analysis, options, reporter)
  if (!resolveType) return []

  // The user's code is still to be traversed, and so is only copied.
  const builder = new NodeBuilder(preamble, expandPlain, (node) => api.types.cloneNode(node))
  const plan = scriptSetup ? planSetups(analysis, reporter) : undefined
  if (plan) {
    const scopes = forgetDestructured(file, plan)
    rewriteSetups(plan, builder)
    for (const scope of scopes) scope.crawl()
  }
  const inference = createInference(() => sourceOf(api, file), options, reporter)
  addInferredOptions(analysis, inference, builder, plan)
  // So that TypeScript's transform sees the new references, and keeps their imports.
  file.scope.crawl()
  return inference.typeFiles()
}

/**
 * Takes the variables of the rewritten patterns out of Babel's scopes, and gives those scopes. In
 * older versions, a crawl of the program would leave them there, and find a rest declared twice.
 */
function forgetDestructured(file: BabelFile, { props }: SetupPlan): Set<BabelScope> {
  const patterns = new Set(
    props.flatMap(({ pattern, declarators }) => [
      pattern,
      ...declarators.map(({ trail }) => (trail.node as VariableDeclarator).id),
    ]),
  )
  const scopes = new Set<BabelScope>()
  if (props.length === 0) return scopes
  file.path.traverse({
    ObjectPattern({ node, parentPath: { scope } }) {
      if (!patterns.has(node)) return
      for (const { name } of patternIdentifiers(node)) scope.removeBinding(name)
      scopes.add(scope)
    },
  })
  return scopes
}

/** The file's text. It is printed from the tree if `transformFromAst` was given no code. */
function sourceOf(api: BabelApi, { code, ast }: BabelFile): TypedSource {
  if (code) return { source: code }
  const options = { configFile: false, babelrc: false, retainLines: true } as const
  return { source: api.transformFromAstSync(ast, '', options)!.code!, printedFrom: ast.program }
}
