import type { CallExpression, Node } from '@babel/types'
import type { Analysis, Located } from '../../analysis/analyse.ts'
import { vueExportOf } from '../../analysis/vue-exports.ts'
import { isFunction, isJSX } from '../../syntax/nodes.ts'
import { closest } from '../../syntax/walk.ts'
import { wrapping } from '../../text/printer.ts'
import { PURE, quote } from '../../text/serialize.ts'
import type { SourceFile } from '../../text/source-file.ts'

/** The calls that define a component. */
export function findDefinitions(sourceFile: SourceFile, names: readonly string[]): Node[] {
  const defines = ({ trail, scope }: Located): boolean => {
    const { callee } = trail.node as CallExpression
    if (callee.type === 'Identifier' && names.includes(callee.name)) return true
    return vueExportOf(callee, scope) === 'defineComponent'
  }
  return sourceFile.analysis.calls.filter(defines).map(({ trail }) => trail.node)
}

/** Lets the bundler drop components that nothing uses. */
export function markPure(sourceFile: SourceFile, definitions: Node[]): void {
  for (const call of definitions) sourceFile.edits.push(wrapping(call, ` ${PURE}`, ''))
}

/** Outermost JSX that runs when a function is called. */
export function rootsInFunctions({ roots }: Analysis): Located[] {
  return [...roots.values()].filter(
    ({ trail }) => !closest(trail, isJSX) && closest(trail, isFunction),
  )
}

/**
 * Adds the module to Vue's `ssrContext.modules` when one of its components is set up, or any of
 * its JSX is rendered: functional components have no setup. Without a context nothing happens.
 */
export function registerInSSR(sourceFile: SourceFile, definitions: Node[], moduleId: string): void {
  const roots = rootsInFunctions(sourceFile.analysis)
  if (roots.length + definitions.length === 0) return
  const { uniqueName } = sourceFile.pipeline.file
  const [rendered, withModule] = [uniqueName('rendered'), uniqueName('withModule')]
  for (const { trail } of roots) sourceFile.edits.push(wrapping(trail.node, ` ${rendered}(`, ')'))
  for (const call of definitions) {
    sourceFile.edits.push(wrapping(call, ` ${PURE}${withModule}(`, ')'))
  }
  sourceFile.footer.push(({ writer }) =>
    writer.writeLines(`
function ${rendered}(result) {
  const context = ${sourceFile.preamble.vue('getCurrentInstance')}()?.appContext.provides[${sourceFile.preamble.vue('ssrContextKey')}];
  if (context) (context.modules ??= new globalThis.Set()).add(${quote(moduleId)});
  return result;
}
function ${withModule}(component) {
  const setup = component?.setup;
  if (typeof component === "object" && globalThis.Object.isExtensible(component)) component.setup = (props, context) => ${rendered}(setup)?.(props, context);
  return component;
}`),
  )
}
