import type * as t from '@babel/types'
import {
  isFunction,
  isJSX,
  isMember,
  propertyName,
  returnedValues,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { closest, contains, forEachChild, type Trail } from '../syntax/walk.ts'
import type { Analysis, Located } from './analyse.ts'
import type { Variable } from './lexical-scope.ts'
import { isDefineNuxtComponent, vueExportOf } from './vue-exports.ts'
import { followVariable } from './values.ts'
import { isInSetupPosition } from './component-functions.ts'

/** One call or options object that makes a component of a setup function. */
export interface SetupUse {
  /** The call that is given the function or its options; failing that, the options. */
  located: Located
  /** The object that has `setup`, or the call's second argument. */
  options: t.Node | undefined
  /**
   * Whether `located` calls `defineComponent` or `defineNuxtComponent`, which get inferred options.
   */
  isInferred: boolean
}

export type Setups = Map<t.Function, SetupUse[]>
const TAKES_OPTIONS = /^(define((Nuxt|Vapor)?Component|(SSR)?CustomElement)|create(SSR)?App)$/
/**
 * Options that show an object to be a component. Plugins of Nuxt and esbuild have a `setup` too.
 */
const OPTION_BESIDE_SETUP = /^(props|emits|components|inheritAttrs|render|template)$/

export type VueCall = [located: Located, exported: string]

/** The calls of `defineComponent`, `createApp` and their like, with `defineNuxtComponent` among them. */
export function findDefiningCalls({ calls }: Analysis): VueCall[] {
  const found: VueCall[] = []
  for (const located of calls) {
    const { callee } = located.trail.node as t.CallExpression
    // Most calls are of methods, which need no look-up.
    if (isMember(callee) && !/^(define|create)/.test(propertyName(callee) ?? '')) continue
    const name =
      vueExportOf(callee, located.scope) ??
      (isDefineNuxtComponent(callee, located.scope) && 'defineNuxtComponent')
    if (name && TAKES_OPTIONS.test(name)) found.push([located, name])
  }
  return found
}

/** The functions that are sure to be the `setup` of a Vue component. */
export function findSetups({ objectsWithSetup }: Analysis, calls: VueCall[]): Setups {
  const setups: Setups = new Map()
  const add = (setup: t.Function, use: SetupUse): unknown =>
    setups.set(setup, [...(setups.get(setup) ?? []), use])
  const usesOfOptions = new Map<t.Node, SetupUse[]>()

  for (const [located, exported] of calls) {
    const given = (located.trail.node as t.CallExpression).arguments
    const isInferred = exported === 'defineComponent' || exported === 'defineNuxtComponent'
    const value = followVariable(given[0]!, located.scope)
    // A Vapor component's setup returns its content, and is another compiler's business.
    if (exported === 'defineVaporComponent') usesOfOptions.set(value, [])
    else if (!isFunction(value)) {
      const earlier = usesOfOptions.get(value) ?? []
      usesOfOptions.set(value, [...earlier, { located, options: value, isInferred }])
    } else if (isInSetupPosition({ node: given[0]!, parentPath: located.trail }, located.scope)) {
      add(value, {
        located,
        options: given[1] && followVariable(given[1], located.scope),
        isInferred,
      })
    }
  }

  for (const located of objectsWithSetup) {
    const options = located.trail.node as t.ObjectExpression
    const property = optionNamed('setup', options)!
    const setup = followVariable(
      property.type === 'ObjectProperty' ? property.value : property,
      located.scope,
    )
    if (!isFunction(setup)) continue
    const uses = usesOfOptions.get(options)
    if (uses) uses.forEach((use) => add(setup, use))
    else if (looksLikeComponent(options, setup)) add(setup, { located, options, isInferred: false })
  }
  return setups
}

function looksLikeComponent({ properties }: t.ObjectExpression, setup: t.Function): boolean {
  return (
    properties.some((property) => OPTION_BESIDE_SETUP.test(propertyName(property) ?? '')) ||
    returnedValues(setup).some((value) => value && contains(value, isJSX))
  )
}

export function optionNamed(name: string, options: t.Node | undefined): t.Node | undefined {
  if (options?.type !== 'ObjectExpression') return undefined
  return options.properties.findLast((property) => propertyName(property) === name)
}

/** Whether props may be declared by anything but an option `props` that is written in place. */
export function mayGetOtherProps({ located, options }: SetupUse): boolean {
  if (options && options.type !== 'ObjectExpression') return true
  const properties = options?.properties ?? []
  // Nothing before the option `props` can override it.
  const own = properties.findLastIndex((property) => propertyName(property) === 'props')
  const mayDeclare = (property: t.Node, index: number): boolean => {
    const name = propertyName(property)
    return name === undefined ? index > own : own < 0 && /^(extends|mixins)$/.test(name)
  }
  return properties.some(mayDeclare) || getsPropsLater(located.trail)
}

/**
 * Whether props are assigned afterwards: `List.props = […]`, or `Object.assign(List, { props })`.
 */
function getsPropsLater(definition: Trail): boolean {
  const holder = withWrappers(definition).parentPath
  if (!holder || mayAssignProps(holder.node)) return !!holder
  const id = holder.node.type === 'VariableDeclarator' ? holder.node.id : undefined
  if (id?.type !== 'Identifier') return false
  const block = closest(holder, ({ type }) => type === 'Program' || type === 'BlockStatement')
  return !!block && givenPropsIn(block.node).has(id.name)
}

const givenProps = new WeakMap<t.Node, Set<string>>()

/** The variables that a block gives props to. It is walked once, however many components it has. */
function givenPropsIn(block: t.Node): Set<string> {
  const known = givenProps.get(block)
  if (known) return known
  const names = new Set<string>()
  const visit = (node: t.Node): void => {
    const target =
      node.type === 'AssignmentExpression' && isMember(node.left) ? node.left : undefined
    const assigned = target && propertyName(target) === 'props' ? target.object : undefined
    const component = mayAssignProps(node) ? (node as t.CallExpression).arguments[0] : assigned
    const variable = component && unwrap(component)
    if (variable?.type === 'Identifier') names.add(variable.name)
    if (!isFunction(node)) forEachChild(node, visit)
  }
  visit(block)
  givenProps.set(block, names)
  return names
}

function mayAssignProps(node: t.Node): boolean {
  if (node.type !== 'CallExpression' || propertyName(node.callee) !== 'assign') return false
  const mayHaveProps = (given: t.Node): boolean =>
    given.type !== 'ObjectExpression' ||
    given.properties.some((property) => (propertyName(property) ?? 'props') === 'props')
  return node.arguments.slice(1).map(unwrap).some(mayHaveProps)
}

/** A parameter without its default. */
export function parameterOf(fn: t.Function, index: number): t.Node | undefined {
  const param = fn.params[index]
  return param?.type === 'AssignmentPattern' ? param.left : param
}

/** Each `const { a } = props` in a setup function's own body. Needs the references of `props`. */
export function destructurings(setup: t.Function, props: Variable | null | undefined): Trail[] {
  if (!props || props.reassigned) return []
  return props.references.flatMap((use) => {
    const { node, parentPath } = withWrappers(use)
    const declarator = parentPath!.node
    const isDestructured =
      declarator.type === 'VariableDeclarator' &&
      declarator.init === node &&
      declarator.id.type === 'ObjectPattern' &&
      parentPath!.parentPath!.parentPath!.node.type === 'BlockStatement'
    return isDestructured && closest(use, isFunction)!.node === setup ? parentPath! : []
  })
}

/** The patterns that destructure a setup function's props, in its parameter or its body. */
export function propsPatterns(
  setup: t.Function,
  props: Variable | null | undefined,
): t.ObjectPattern[] {
  const inBody = destructurings(setup, props).map(({ node }) => (node as t.VariableDeclarator).id)
  return [parameterOf(setup, 0), ...inBody].filter((node) => node?.type === 'ObjectPattern')
}
