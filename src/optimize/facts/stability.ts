import type * as t from '@babel/types'
import { isOn } from '@vue/shared'
import type { Analysis } from '../../analysis/analyse.ts'
import type { LexicalScope, Variable } from '../../analysis/lexical-scope.ts'
import {
  dynamicArgument,
  isCustomDirective,
  parseAttributeName,
} from '../../syntax/attribute-names.ts'
import { splitFor } from '../../lower/directives/bindings.ts'
import { valueOf } from '../../lower/element.ts'
import { source } from '../../core/output.ts'
import { initialValue, vueExportOf } from '../../analysis/scope.ts'
import {
  isCall,
  isFunctionLiteral,
  isMember,
  isThis,
  isWithin,
  propertyName,
  unwrap,
} from '../../syntax/nodes.ts'
import { contains, forEachChild } from '../../syntax/walk.ts'
import type { Closures } from './closures.ts'
import { mayComputeVNodes } from './computed-vnodes.ts'
import { constantValue } from './constants.ts'
import { isField } from './fields.ts'

const REACTIVE_MAKER = /^(ref|shallowRef|computed|reactive|shallowReactive|useModel)$/
const CALLBACK_METHOD = /^(map|flatMap|filter|find|findIndex|some|every)$/
const PURE_METHOD = new RegExp(
  '^(includes|indexOf|at|slice|concat|join|split|' +
    'trim|toUpperCase|toLowerCase|padStart|padEnd|startsWith|endsWith|toFixed)$',
)
const PURE_GLOBAL =
  /^(String|Number|Boolean|JSON\.stringify|Object\.(keys|values|entries)|Math\.(?!random)\w+)$/
const PRIMITIVE = new Set<t.Node['type']>([
  'StringLiteral',
  'NumericLiteral',
  'BooleanLiteral',
  'NullLiteral',
  'BigIntLiteral',
])
/** Nodes that read nothing but their children. */
const TRANSPARENT = new Set<t.Node['type']>([
  'JSXElement',
  'JSXFragment',
  'JSXOpeningElement',
  'JSXNamespacedName',
  'JSXText',
  'JSXExpressionContainer',
  'JSXEmptyExpression',
  'JSXSpreadAttribute',
  'JSXSpreadChild',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'ParenthesizedExpression',
  'UnaryExpression',
  'BinaryExpression',
  'LogicalExpression',
  'ConditionalExpression',
  'MemberExpression',
  'OptionalMemberExpression',
  'TemplateLiteral',
  'SpreadElement',
  'ArrayExpression',
  'ObjectExpression',
  'ObjectProperty',
  'ObjectMethod',
  'ArrayPattern',
  'ObjectPattern',
  'AssignmentPattern',
  'RestElement',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'BlockStatement',
  'ReturnStatement',
  'IfStatement',
  'VariableDeclaration',
  'VariableDeclarator',
])

/** Works out what slots depend on. A name that the analysis never saw makes them unstable. */
export class Stability {
  readonly #resolved: Analysis['resolved']
  readonly #setups: Set<t.Node>
  readonly #closures: Closures
  readonly #reactive = new Map<Variable, boolean>()

  constructor({ resolved }: Analysis, setups: Set<t.Node>, closures: Closures) {
    this.#resolved = resolved
    this.#setups = setups
    this.#closures = closures
  }

  /** Whether a component's slots give the same result until something reactive that they read changes. */
  hasStableSlots(element: t.JSXElement): boolean {
    const attributes = element.openingElement.attributes.filter(
      (item) => item.type === 'JSXAttribute',
    )
    const named = (pattern: RegExp) =>
      attributes.filter((item) => pattern.test(parseAttributeName(item).directive?.name ?? ''))
    const rows: t.Node[] = named(/^for$/)
    const isInSlot = ({ node }: LexicalScope) => isWithin(node, element) && !rows.includes(node)
    return [...named(/^slots?$/), ...element.children].every((node) =>
      this.#isStable(node, isInSlot),
    )
  }

  #isStable(top: t.Node, isInSlot: (scope: LexicalScope) => boolean): boolean {
    const isFixed = (variable: Variable) =>
      !variable.reassigned &&
      (isInSlot(variable.scope) || !this.#closures.isPerRender(variable.scope))

    const check = (node: t.Node): boolean => {
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
        const variable = this.#resolved.get(node)
        const isTag = node.type === 'JSXIdentifier' && !isThis(node)
        if (!variable) return variable === null && (isTag || node.name === 'undefined')
        return isFixed(variable) && (isTag || isInSlot(variable.scope) || this.isReactive(variable))
      }
      if (isField(node)) return false
      if (node.type === 'JSXAttribute') return checkAttribute(node)
      if (isCall(node)) {
        return checkCallee(unwrap(node.callee), node.arguments[0]) && node.arguments.every(check)
      }
      if (!TRANSPARENT.has(node.type)) return PRIMITIVE.has(node.type)
      let stable = true
      forEachChild(node, (child) => void (stable &&= check(child)))
      return stable
    }

    const checkCallee = (callee: t.Node, first: t.Node | undefined): boolean => {
      const root = isMember(callee) ? callee.object : callee
      const method = propertyName(callee)
      if (root.type === 'Identifier' && this.#resolved.get(root) === null) {
        return PURE_GLOBAL.test(root === callee ? root.name : `${root.name}.${method ?? ''}`)
      }
      const isPure = CALLBACK_METHOD.test(method ?? '')
        ? !!first && isFunctionLiteral(first)
        : PURE_METHOD.test(method ?? '')
      return isPure && check(root)
    }

    const checkAttribute = (attribute: t.JSXAttribute): boolean => {
      const { name, directive } = parseAttributeName(attribute)
      const written = valueOf(attribute)
      // These hooks run whenever the slot is rendered, so rendering it less would show.
      if (name.startsWith('onVnode') || (directive && isCustomDirective(directive))) return false
      if (directive && dynamicArgument(directive)) return false
      if (!written) return true
      const value = unwrap(written)
      // So does a function as the ref, which anything but a name or a string may be.
      if (name === 'ref' && !/^(Identifier|StringLiteral)$/.test(value.type)) return false
      if (directive?.name === 'slot') return !contains(value, isDefaultOrComputed)
      if (directive?.name === 'for') {
        const parts = splitFor(value)
        return (
          !!parts &&
          check(parts.list) &&
          !parts.names.some((item) => contains(item, isDefaultOrComputed))
        )
      }
      if (!isOn(name)) return check(value)
      // A handler reads nothing until its event comes.
      const variable = this.#resolved.get(value)
      if (variable) return isFixed(variable)
      if (!isFunctionLiteral(value)) return this.#closures.isCacheableHandler(value) || check(value)
      return !contains(value, (node) => {
        const read = this.#resolved.get(node)
        if (!read) {
          return (
            (isThis(node) || node.type.endsWith('Identifier')) &&
            !this.#closures.closesOverNothing(node)
          )
        }
        return !isInSlot(read.scope) && this.#closures.isPerRender(read.scope)
      })
    }

    return check(top)
  }

  /** Remembered, since the answer takes a walk of the declaration and many slots ask. */
  isReactive(variable: Variable): boolean {
    const isReactive = this.#reactive.get(variable) ?? this.#isDeclaredReactive(variable)
    this.#reactive.set(variable, isReactive)
    return isReactive
  }

  /** A primitive constant, the props, or state made by Vue. */
  #isDeclaredReactive(variable: Variable): boolean {
    const { node, parentPath } = variable.declaration
    if (parentPath && this.#setups.has(parentPath.node)) {
      const param = node.type === 'AssignmentPattern' ? node.left : node
      return (parentPath.node as t.Function).params[0] === node && param.type === 'Identifier'
    }
    if (variable.kind !== 'const' || node.type !== 'VariableDeclarator' || !node.init) return false
    const value = unwrap(node.init)
    if (constantValue(source(value)) !== undefined) return true
    if (value.type !== 'CallExpression') return false
    const maker = vueExportOf(value.callee, variable.scope) ?? ''
    if (REACTIVE_MAKER.test(maker)) {
      return initialValue(variable) !== undefined && !mayComputeVNodes(variable, this.#resolved)
    }
    const from =
      /^toRefs?$/.test(maker) && value.arguments[0] && this.#resolved.get(value.arguments[0])
    return !!from && from !== variable && this.isReactive(from)
  }
}

function isDefaultOrComputed(node: t.Node): boolean {
  return node.type === 'AssignmentExpression' || (node.type === 'ObjectProperty' && node.computed)
}
