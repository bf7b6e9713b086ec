import type { Node } from '@babel/types'
import { isMember, propertyName, specifierName, staticString, unwrap } from '../syntax/nodes.ts'
import type { Trail } from '../syntax/walk.ts'
import type { Variable } from './lexical-scope.ts'

export interface Binding {
  kind: 'const' | 'import' | 'other'
  /** The declarator, import specifier, function, class or parameter. */
  declaration: Trail
  scope: Scope
  /** An object to read the variable from, for JSX that was moved away from its scope. */
  holder?: string
  /** Its present name, where another plugin has renamed it. */
  renamedTo?: string
}

/** All that the core asks a host about names. Types and globals are not bindings. */
export interface Scope {
  lookup(name: string): Binding | undefined
}

export const GLOBAL_SCOPE: Scope = { lookup: () => undefined }

const TYPE_DECLARATION =
  /^(TSInterface|TSTypeAlias|TSDeclare|TypeAlias|Interface|OpaqueType|Declare)/

/** Whether a declaration leaves nothing at run time. */
export function isTypeOnly({ node, parentPath }: Trail): boolean {
  return (
    TYPE_DECLARATION.test(node.type) ||
    isErased(node) ||
    (!!parentPath && isErased(parentPath.node))
  )
}

function isErased(node: Node): boolean {
  const { declare, importKind } = node as { declare?: unknown; importKind?: unknown }
  return declare === true || importKind === 'type' || importKind === 'typeof'
}

/** The value of `const name = value`, or the function of a function declaration. */
export function initialValue({ declaration: { node } }: Binding): Node | undefined {
  if (node.type === 'FunctionDeclaration') return node
  const isPlain = node.type === 'VariableDeclarator' && node.id.type === 'Identifier'
  return isPlain && node.init ? unwrap(node.init) : undefined
}

/** The expression itself, or the value of the variable that it names. */
export function followVariable(wrapped: Node, scope: Scope): Node {
  const node = unwrap(wrapped)
  const binding = node.type === 'Identifier' ? scope.lookup(node.name) : undefined
  return (binding && initialValue(binding)) ?? node
}

/** The value that a variable has for good: its initial one, unless it is reassigned. */
export function fixedValue(variable: Variable): Node | undefined {
  return /* check: reassigned function */ variable.reassigned ? undefined : initialValue(variable)
}

const VUE_MODULES = new Set(['vue', 'vue-demi', '@vue/runtime-dom', '@vue/runtime-core'])
const WHOLE_MODULE = '*'
/**
 * The exports that the compiler asks about. Nuxt and unplugin-auto-import add their imports after
 * it has run, so these are Vue's when nothing declares them. Not `Text`, which browsers have
 * too, nor `useModel`, which is also a common name for a project's own composable.
 */
const AUTO_IMPORTED = new Set([
  ...['defineComponent', 'defineAsyncComponent', 'defineCustomElement', 'defineSSRCustomElement'],
  ...['createApp', 'createSSRApp', 'h', 'createVNode', 'withModifiers', 'withKeys'],
  ...['ref', 'shallowRef', 'customRef', 'computed', 'reactive', 'shallowReactive'],
  ...['toRef', 'toRefs', 'useSlots', 'useAttrs', 'provide', 'getCurrentInstance'],
  ...['triggerRef', 'Fragment', 'KeepAlive', 'Teleport', 'Suspense'],
  ...['Transition', 'TransitionGroup', 'watch', 'useTemplateRef', 'defineVaporComponent'],
])
/** Stops `const a = b, b = a`. */
const MAX_ALIASES = 8

/** Which export of Vue an expression or tag is, through imports, auto-imports, `require` and aliases. */
export function vueExportOf(wrapped: Node, scope: Scope, aliases = 0): string | undefined {
  const node = unwrap(wrapped)
  // Coverage makes `const Group = (count++, Fragment)`.
  if (node.type === 'SequenceExpression') {
    return vueExportOf(node.expressions.at(-1)!, scope, aliases)
  }
  if (node.type === 'CallExpression') {
    const [request] = node.arguments
    const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require'
    const isVue = isRequire && request && VUE_MODULES.has(staticString(request) ?? '')
    return isVue ? WHOLE_MODULE : undefined
  }
  if (isMember(node) || node.type === 'JSXMemberExpression') {
    if (vueExportOf(node.object, scope, aliases) !== WHOLE_MODULE) return undefined
    return node.type === 'JSXMemberExpression' ? node.property.name : propertyName(node)
  }
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined
  const binding = scope.lookup(node.name)
  if (!binding && node.name === 'Vue') return WHOLE_MODULE
  if (!binding) return AUTO_IMPORTED.has(node.name) ? node.name : undefined
  return aliases < MAX_ALIASES ? vueExportBoundTo(node.name, binding, aliases + 1) : undefined
}

export function vueExportBoundTo(name: string, binding: Binding, aliases = 0): string | undefined {
  const { node, parentPath } = binding.declaration
  if (parentPath?.node.type === 'ImportDeclaration') {
    const from = parentPath.node.source.value
    const imported = importedName(node)
    // Nuxt's way to spell an auto-import out.
    if (from === '#imports') return AUTO_IMPORTED.has(imported) ? imported : undefined
    return VUE_MODULES.has(from) ? imported : undefined
  }
  if (node.type !== 'VariableDeclarator' || !node.init) return undefined
  const value = vueExportOf(node.init, binding.scope, aliases)
  if (node.id.type === 'Identifier') {
    // `var` is what a compiler makes of `const`; `let` announces another value.
    const isLet = parentPath?.node.type === 'VariableDeclaration' && parentPath.node.kind === 'let'
    return isLet && value !== WHOLE_MODULE ? undefined : value
  }
  if (value !== WHOLE_MODULE || node.id.type !== 'ObjectPattern') return undefined
  const property = node.id.properties.find(
    (item) =>
      item.type === 'ObjectProperty' &&
      item.value.type === 'Identifier' &&
      item.value.name === name,
  )
  return property && propertyName(property)
}

function importedName(specifier: Node): string {
  return specifier.type === 'ImportSpecifier' ? specifierName(specifier.imported) : WHOLE_MODULE
}

/** Whether the expression is Nuxt's `defineNuxtComponent`, imported or auto-imported. */
export function isDefineNuxtComponent(wrapped: Node, scope: Scope): boolean {
  const node = unwrap(wrapped)
  if (node.type !== 'Identifier') return false
  const binding = scope.lookup(node.name)
  return (binding ? importedName(binding.declaration.node) : node.name) === 'defineNuxtComponent'
}
