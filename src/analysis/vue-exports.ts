import type { Node } from '@babel/types'
import { isMember, propertyName, specifierName, staticString, unwrap } from '../syntax/nodes.ts'
import type { Binding, Scope } from '../core/scope.ts'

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
/** How many aliases are followed. It stops `const a = b, b = a`. */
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

/** Which export of Vue a variable holds. */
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
