import type { Node } from '@babel/types'
import { isMember, propertyName, staticString, unwrap } from '../syntax/nodes.ts'
import type { Trail } from '../syntax/walk.ts'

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

/** Whether a declaration leaves nothing at run time. */
export function isTypeOnly({ node, parentPath }: Trail): boolean {
  const erased = (declaration: Node | undefined): boolean =>
    declaration !== undefined &&
    (('declare' in declaration && declaration.declare === true) ||
      ('importKind' in declaration && /^type/.test(declaration.importKind ?? '')))
  return (
    /^(TSInterface|TSTypeAlias|TSDeclare|TypeAlias|Interface|OpaqueType|Declare)/.test(node.type) ||
    erased(node) ||
    erased(parentPath?.node)
  )
}

/** The value of `const name = value`, or the function of a function declaration. */
export function initialValue({ declaration: { node } }: Binding): Node | undefined {
  if (node.type === 'FunctionDeclaration') return node
  const isPlain = node.type === 'VariableDeclarator' && node.id.type === 'Identifier'
  return isPlain && node.init ? unwrap(node.init) : undefined
}

const VUE_MODULES = new Set(['vue', 'vue-demi', '@vue/runtime-dom', '@vue/runtime-core'])
const WHOLE_MODULE = '*'
/** Stops `const a = b, b = a`. */
const MAX_ALIASES = 8

/** Which export of Vue an expression or tag is, through imports, `require` and aliases. */
export function vueExportOf(wrapped: Node, scope: Scope, aliases = 0): string | undefined {
  const node = unwrap(wrapped)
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
  if (!binding) return node.name === 'Vue' ? WHOLE_MODULE : undefined
  return aliases < MAX_ALIASES ? vueExportBoundTo(node.name, binding, aliases + 1) : undefined
}

export function vueExportBoundTo(name: string, binding: Binding, aliases = 0): string | undefined {
  const { node, parentPath } = binding.declaration
  if (parentPath?.node.type === 'ImportDeclaration') {
    if (!VUE_MODULES.has(parentPath.node.source.value)) return undefined
    if (node.type !== 'ImportSpecifier') return WHOLE_MODULE
    return node.imported.type === 'Identifier' ? node.imported.name : node.imported.value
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
