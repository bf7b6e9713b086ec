import type * as t from '@babel/types'
import type { Analysis, Site } from '../../analysis/analyse.ts'
import type { LexicalScope, Variable } from '../../analysis/lexical-scope.ts'
import { fixedValue, vueExportOf } from '../../analysis/scope.ts'
import {
  isCall,
  isFunction,
  isMember,
  propertyName,
  returnedValues,
  unwrap,
  withWrappers,
} from '../../syntax/nodes.ts'
import { contains, type Trail } from '../../syntax/walk.ts'

export interface ComponentFunctions {
  setups: Set<t.Node>
  /** Functions that only Vue calls, by the first assumption in docs/optimiser.md. */
  renders: Set<t.Function>
  /** Those of `renders` that other code may call too, so that each call is checked at run time. */
  views: Map<t.Node, Variable>
}

export function findComponentFunctions(
  analysis: Analysis,
  renderHooks: readonly string[],
): ComponentFunctions {
  const setups = new Set<t.Node>()
  const returnedBySetup = new Set<t.Node>()
  for (const site of analysis.functions) {
    if (!everyUse(site, (use) => isSetup(use, site.scope))) continue
    setups.add(site.trail.node)
    for (const value of returnedValues(site.trail.node as t.Function)) {
      for (const branch of value ? branchesOf(value) : []) returnedBySetup.add(branch)
    }
  }
  const renders = new Set<t.Function>()
  const views = new Map<t.Node, Variable>()
  for (const site of analysis.functions) {
    const node = site.trail.node as t.Function
    if (setups.has(node)) continue
    const isRenderPlace = (use: Trail): boolean =>
      returnedBySetup.has(use.node) ||
      isHookCallback(use, renderHooks) ||
      isRenderOption(use, site.scope)
    const variable = capitalisedVariable(site)
    if (
      everyUse(site, (use) => isRenderPlace(use) || (!!variable && cannotCall(use, site.scope)))
    ) {
      renders.add(node)
    } else if (variable && !isOnlyCalled(variable)) {
      renders.add(node)
      /* check: view that is called */ views.set(node, variable)
    }
  }
  return { setups, renders, views }
}

function branchesOf(wrapped: t.Node): t.Node[] {
  const node = unwrap(wrapped)
  if (node.type !== 'ConditionalExpression') return [node]
  return [...branchesOf(node.consequent), ...branchesOf(node.alternate)]
}

/** The variable that holds this function or object for good, if one does. */
function variableHolding({ trail, scope }: Site): Variable | undefined {
  const owner = trail.node.type === 'FunctionDeclaration' ? trail : withWrappers(trail).parentPath
  const id = owner && 'id' in owner.node ? owner.node.id : undefined
  const variable = id?.type === 'Identifier' ? scope.lookup(id.name) : undefined
  return variable && fixedValue(variable) === trail.node ? variable : undefined
}

export function isExported({ declaration }: Variable): boolean {
  const statement =
    declaration.node.type === 'VariableDeclarator' ? declaration.parentPath : declaration
  return statement?.parentPath?.node.type.startsWith('Export') ?? false
}

/** Whether the function is written in such a place, or has a name that is used only in such places. */
function everyUse(site: Site, test: (use: Trail) => boolean): boolean {
  const { node } = site.trail
  // check: render that calls itself
  if (node.type === 'FunctionExpression' && node.id && usesOwnName(node)) return false
  const variable = variableHolding(site)
  if (!variable) return test(site.trail)
  if (/* check: exported render */ isExported(variable)) return false
  return variable.references.length > 0 && /* check: every use */ variable.references.every(test)
}

function usesOwnName({ id, body }: t.FunctionExpression): boolean {
  return contains(body, (node) => node.type === 'Identifier' && node.name === id!.name)
}

/** The object that has this value under `key`. */
function objectWith(key: string, use: Trail): Trail | undefined {
  const property = use.node.type === 'ObjectMethod' ? use : withWrappers(use).parentPath
  const owner = property?.parentPath
  if (owner?.node.type !== 'ObjectExpression') return undefined
  return /* check: option name */ propertyName(property!.node) === key ? owner : undefined
}

/** The call that has this value as its first argument. */
function callGiven(use: Trail): t.CallExpression | undefined {
  const { node, parentPath } = withWrappers(use)
  const call = parentPath?.node
  if (call?.type !== 'CallExpression') return undefined
  return /* check: later argument */ call.arguments[0] === node ? call : undefined
}

const DEFINES = /^define(Component|(SSR)?CustomElement)$/
const TAKES_COMPONENT = /^(define(Component|(SSR)?CustomElement)|create(SSR)?App|h|createVNode)$/

function isGivenToVue(use: Trail, scope: LexicalScope, exported: RegExp): boolean {
  const callee = callGiven(use)?.callee
  return !!callee && /* check: callee from Vue */ exported.test(vueExportOf(callee, scope) ?? '')
}

function isSetup(use: Trail, scope: LexicalScope): boolean {
  return objectWith('setup', use) !== undefined || isGivenToVue(use, scope, DEFINES)
}

function isHookCallback(use: Trail, renderHooks: readonly string[]): boolean {
  const callee = callGiven(use)?.callee
  return callee?.type === 'Identifier' && /* check: render hook */ renderHooks.includes(callee.name)
}

const COMPONENT_METHOD =
  /^(setup|data|created|mounted|updated|unmounted|before(Create|Mount|Update|Unmount))$/
const COMPONENT_OPTION =
  /^(emits|methods|computed|components|directives|inheritAttrs|mixins|inject)$/

/** A table column has a `render` too, and may have `name`, `props` or `data`; so those prove nothing. */
function isRenderOption(use: Trail, scope: LexicalScope): boolean {
  const owner = objectWith('render', use)
  if (!owner) return false
  const hasOption = (owner.node as t.ObjectExpression).properties.some((property) => {
    const key = propertyName(property) ?? ''
    const value = property.type === 'ObjectProperty' ? unwrap(property.value) : property
    const isMethod = COMPONENT_METHOD.test(key) && /* check: data as a method */ isFunction(value)
    return COMPONENT_OPTION.test(key) || isMethod
  })
  const uses = variableHolding({ trail: owner, scope })?.references ?? [owner]
  // check: called render option
  const callsRender = uses.some(({ parentPath }) => propertyName(parentPath!.node) === 'render')
  const isUsedAsComponent = (place: Trail) =>
    place.parentPath?.node.type === 'JSXOpeningElement' ||
    isGivenToVue(place, scope, TAKES_COMPONENT)
  return !callsRender && /* check: component signs */ (hasOption || uses.some(isUsedAsComponent))
}

/** The name of a top-level function that may be a functional component. */
function capitalisedVariable(site: Site): Variable | undefined {
  const variable = variableHolding(site)
  return variable && !variable.scope.parent && /^[A-Z]/.test(variable.name) ? variable : undefined
}

/** `<Row />`, `h(Row)` and `Row.props = []`. */
function cannotCall(use: Trail, scope: LexicalScope): boolean {
  const { node: parent } = withWrappers(use).parentPath!
  // check: call, apply or bind
  if (isMember(parent) && !/^(call|apply|bind)$/.test(propertyName(parent) ?? 'call')) return true
  // check: called component
  return parent.type === 'JSXOpeningElement' || isGivenToVue(use, scope, TAKES_COMPONENT)
}

/** Such a function is a helper, whatever its name. */
function isOnlyCalled(variable: Variable): boolean {
  const isCalled = ({ node, parentPath }: Trail): boolean =>
    isCall(parentPath!.node) && parentPath!.node.callee === node
  return (
    !isExported(variable) && variable.references.length > 0 && variable.references.every(isCalled)
  )
}
