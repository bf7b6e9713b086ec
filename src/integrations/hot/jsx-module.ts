import type { Node, Program } from '@babel/types'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { binary, literal, member, name } from '../../core/output.ts'
import { isCall, isJSX, isWithin, specifierName } from '../../syntax/nodes.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { quote } from '../../text/serialize.ts'
import type { SourceFile } from '../../text/source-file.ts'
import { prepareSwappables } from './swappables.ts'
import type { Version } from './versions.ts'

/**
 * The address of a module's JSX alone. It ends as the whole module's does, for other plugins'
 * filters.
 */
export function jsxModuleUrl(url: string): string {
  return url.includes('?')
    ? url.replace('?', '?jsx-only&')
    : `${url}?jsx-only&lang${/\.\w+$/.exec(url)?.[0] ?? ''}`
}

export function isJSXModule(id: string | null): boolean {
  return id?.includes('?jsx-only&') ?? false
}

/** The id of the whole module, given that or the id of its JSX alone. */
export function wholeModuleId(id: string): string {
  return id.replace(/\?jsx-only&lang(\.\w+)?$/, '').replace('?jsx-only&', '?')
}

/** Leaves nothing of a module but its swappable JSX, as functions of the running module's variables. */
export function keepOnlyJSX(
  sourceFile: SourceFile<Program>,
  filename: string,
  last?: Version,
): void {
  const { swappable, facts } = prepareSwappables(sourceFile, filename, last)
  const [scope, module] = ['scope', 'module'].map((hint) =>
    sourceFile.pipeline.file.uniqueName(hint),
  )
  const isFromVue = (node?: Node) =>
    node?.type === 'ImportDeclaration' && node.source.value === 'vue'
  for (const { start, end } of sourceFile.top.body.filter(
    (node) => !isFromVue(node) && !isNuxtImport(node),
  )) {
    sourceFile.edits.push({ start: start!, end: end!, print() {} })
  }
  const used = new Set<Variable>()
  for (const { trail } of swappable) {
    redirectVariables(sourceFile, trail.node, (variable) => {
      const { node, parentPath } = variable.declaration
      if (isWithin(node, trail.node) || isFromVue(parentPath?.node)) return undefined
      used.add(variable)
      return variable.scope.parent ? scope : module
    })
  }
  sourceFile.footer.push((printer) => {
    const { writer } = printer
    writer.writeLines('\nexport const trees = [')
    for (const tree of swappable) {
      writer.writeLines(`\nfunction (${scope}, ${module}) { return `)
      sourceFile.printRoot(tree, printer)
      writer.write(' },')
    }
    const namesOf = (isLocal: boolean) =>
      JSON.stringify([...used].filter((it) => !!it.scope.parent === isLocal).map((it) => it.name))
    writer.writeLines(`
];
export const facts = ${JSON.stringify(facts)};
export const locals = ${namesOf(true)};
export const topLevel = ${namesOf(false)};
export const loaders = [${[...used].flatMap(loaderOf).join(', ')}];
import.meta.hot.accept();`)
  })
}

/**
 * Whether it imports from `#components` or `#imports`. Nuxt rewrites such a statement, but not an
 * `import()`.
 */
function isNuxtImport(node: Node): boolean {
  return node.type === 'ImportDeclaration' && /^#(components|imports)$/.test(node.source.value)
}

/** The code that loads an import which an earlier version has dropped, since nothing used it. */
function loaderOf({ name: local, declaration: { node, parentPath } }: Variable): string[] {
  if (parentPath?.node.type !== 'ImportDeclaration') return []
  if (isNuxtImport(parentPath.node)) return [`[${quote(local)}, null, async () => ${local}]`]
  const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : null
  const exported = node.type === 'ImportSpecifier' ? specifierName(node.imported) : whole
  const from = quote(parentPath.node.source.value)
  return [`[${quote(local)}, ${JSON.stringify(exported)}, () => import(${from})]`]
}

/** Makes the JSX read each variable from the object that `holderOf` names, if it names one. */
function redirectVariables(
  { analysis, pipeline, scopeOverrides }: SourceFile,
  root: Node,
  holderOf: (variable: Variable) => string | undefined,
): void {
  const visit = (node: Node, parent: Node | null): void => {
    const tree = isJSX(node) && analysis.roots.get(node)
    if (tree) {
      scopeOverrides.set(node, {
        lookup(variableName) {
          const variable = tree.scope.lookup(variableName)
          return variable && { ...variable, holder: holderOf(variable) }
        },
      })
    }
    const variable = node.type === 'Identifier' && analysis.resolved.get(node)
    const holder = variable && holderOf(variable)
    if (holder) {
      const read = member(name(holder, node), node.name, node)
      // A plain call passes no `this`.
      const isCallee = parent !== null && isCall(parent) && parent.callee === node
      pipeline.file.substitutions.set(node, isCallee ? binary(',', literal(0), read) : read)
    }
    forEachChild(node, (child) => visit(child, node))
  }
  visit(root, null)
}
