/**
 * What counts as a setup function or a render function: a value in one of the positions below.
 * setups.ts and render-functions.ts find the functions of a file by these rules.
 */
import type * as t from '@babel/types'
import type { Scope } from '../core/scope.ts'
import { callGiven, propertyOf, returnedBy, variableName } from '../syntax/destinations.ts'
import { isFunction, propertyName, unwrap, withWrappers } from '../syntax/nodes.ts'
import type { Trail } from '../syntax/walk.ts'
import type { LexicalScope } from './lexical-scope.ts'
import { variableHolding } from './values.ts'
import { vueExportOf } from './vue-exports.ts'

const TAKES_SETUP = /^define(Component|(SSR)?CustomElement)$/
const TAKES_COMPONENT = /^(define(Component|(SSR)?CustomElement)|create(SSR)?App|h|createVNode)$/

/** Whether the value is an option `setup`, or the first argument of `defineComponent` or its like. */
export function isInSetupPosition(value: Trail, scope: Scope): boolean {
  return objectWith('setup', value) !== undefined || isGivenToVue(value, scope, TAKES_SETUP)
}

/** Whether one of `setups` returns the value, a render hook is given it, or it is an option `render`. */
export function isInRenderPosition(
  value: Trail,
  scope: LexicalScope,
  setups: { has(fn: t.Function): boolean },
  renderHooks: readonly string[],
): boolean {
  const returning = returnedBy(value)?.node as t.Function | undefined
  if (returning && setups.has(returning)) return true
  return isHookCallback(value, renderHooks) || isRenderOption(value, scope)
}

/** Whether the value is a tag, or the first argument of `h`, `createApp` or their like. */
export function isInComponentPosition(value: Trail, scope: Scope): boolean {
  const isTag = value.parentPath?.node.type === 'JSXOpeningElement'
  return isTag || isGivenToVue(value, scope, TAKES_COMPONENT)
}

/** Whether a function of this name may be a functional component. */
export function isComponentName(name: string | undefined): boolean {
  return /^[A-Z]/.test(name ?? '')
}

/** Whether a function is a setup by its position or its name. Lowering cannot follow references. */
export function looksLikeSetup(fn: Trail, scope: Scope): boolean {
  return isInSetupPosition(fn, scope) || variableName(fn) === 'setup'
}

/** Whether a function has no name, or that of a render function or a component. For lowering too. */
export function looksLikeRender(fn: Trail): boolean {
  const name = propertyOf(fn) ?? variableName(fn)
  return name === undefined || name === 'render' || isComponentName(name)
}

/** What is called with this value as its first argument. */
function calleeGiven(value: Trail): t.Node | undefined {
  const call = callGiven(value)
  if (call?.type !== 'CallExpression') return undefined
  const { node } = withWrappers(value)
  return /* check: later argument */ call.arguments[0] === node ? call.callee : undefined
}

function isGivenToVue(value: Trail, scope: Scope, exported: RegExp): boolean {
  const callee = calleeGiven(value)
  return !!callee && /* check: callee from Vue */ exported.test(vueExportOf(callee, scope) ?? '')
}

function isHookCallback(value: Trail, renderHooks: readonly string[]): boolean {
  const callee = calleeGiven(value)
  return callee?.type === 'Identifier' && /* check: render hook */ renderHooks.includes(callee.name)
}

/** The object that has this value under `key`. */
function objectWith(key: string, use: Trail): Trail | undefined {
  const property = use.node.type === 'ObjectMethod' ? use : withWrappers(use).parentPath
  const owner = property?.parentPath
  if (owner?.node.type !== 'ObjectExpression') return undefined
  return /* check: option name */ propertyName(property!.node) === key ? owner : undefined
}

const METHOD_BESIDE_RENDER =
  /^(setup|data|created|mounted|updated|unmounted|before(Create|Mount|Update|Unmount))$/

const OPTION_BESIDE_RENDER =
  /^(emits|methods|computed|components|directives|inheritAttrs|mixins|inject)$/

/**
 * Whether the value is the `render` of a component's options. A table column has a `render` too, and
 * may have `name`, `props` or `data`; so those prove nothing.
 */
function isRenderOption(use: Trail, scope: LexicalScope): boolean {
  const owner = objectWith('render', use)
  if (!owner) return false
  const hasOption = (owner.node as t.ObjectExpression).properties.some((property) => {
    const key = propertyName(property) ?? ''
    const value = property.type === 'ObjectProperty' ? unwrap(property.value) : property
    const isMethod =
      METHOD_BESIDE_RENDER.test(key) && /* check: data as a method */ isFunction(value)
    return OPTION_BESIDE_RENDER.test(key) || isMethod
  })
  const uses = variableHolding({ trail: owner, scope })?.references ?? [owner]
  // check: called render option
  const callsRender = uses.some(({ parentPath }) => propertyName(parentPath!.node) === 'render')
  const isUsedAsComponent = (object: Trail) => isInComponentPosition(object, scope)
  return !callsRender && /* check: component signs */ (hasOption || uses.some(isUsedAsComponent))
}
