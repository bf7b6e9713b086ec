import type * as t from '@babel/types'
import { isJSX, isWithin, patternIdentifiers, suspends } from '../../syntax/nodes.ts'
import { closest, contains } from '../../syntax/walk.ts'
import { parseAttributeName } from '../../syntax/attribute-names.ts'
import { collectChildren } from '../children.ts'
import { readVariable, type Context } from '../context.ts'
import { findAttribute, isTemplate, type Element } from '../element.ts'
import { lowerValue } from '../expressions.ts'
import type { Expr } from '../../core/ir.ts'
import { array, arrow, call, callHelper, literal, name, spread } from '../../core/output.ts'
import type { Name, Source } from '../../core/output.ts'
import { rowSourcesAround, type RowSource } from './row-sources.ts'
import { isComponentName } from '../../analysis/component-functions.ts'

/** What tells one evaluation of some JSX from the others, for `v-once` and `v-memo`. */
export interface Rows {
  /** `[key, ...variables]` for each list or function around. Without a key, the variables count. */
  levels: Expr[]
  /** Why a row may be rendered afresh: only its `arguments` are known, or `nothing` is. */
  doubt?: 'arguments' | 'nothing'
}

const NO_KEY = literal(null)
export const UNKNOWN_ROWS: Rows = { levels: [], doubt: 'nothing' }

type Lower = (inner: Context) => Expr

/** Lowers a tree within the functions and loops that stand between it and the JSX around it. */
export function withRowsOfTree(element: Element, outer: Context, lower: Lower): Expr {
  const { root, file, scope } = outer
  if (!file.mayHaveMemo) return lower(outer)
  const around: Rows | undefined = closest(root, isJSX)
    ? file.rowsAround.get(root.node)
    : { levels: [] }
  if (!around || !contains(root.node, isMemo)) return lower(outer)
  const context = { ...outer, rows: around }
  // Under `v-for` or `v-if` the key cannot be read yet: `<p v-if={user} key={user.id}>`.
  let key = element.for || element.branch ? undefined : keyOf(element, context)
  let { doubt } = around
  const levels: Expr[] = []
  const sources = rowSourcesAround(root, scope)
  for (const source of sources) {
    const variables = readVariables(source, context)
    if (source.isItem && key) {
      levels.push(array([key, ...(variables ?? [])]))
      key = undefined
    } else if (!variables) doubt = 'nothing'
    else if (variables.length > 0) {
      levels.push(array([readFunction(source, context) ?? NO_KEY, ...variables]))
      const isComponent = isComponentName(source.name)
      const isDirect = sources.findLast(({ kind }) => kind !== 'list') === source
      if (isDirect && !isComponent && source.variables) doubt ??= 'arguments'
    }
  }
  if (key) levels.push(array([key]))
  const isShared = Boolean(element.for ?? element.slot) || hasMemoInside(element)
  return withLevels({ levels, doubt }, element, isShared, context, lower)
}

/** Lowers the row of a `v-for`. */
export function withRow(element: Element, params: Params, context: Context, lower: Lower): Expr {
  if (!context.rows || !(element.memo || hasMemoInside(element))) return lower(context)
  const variables = patternsIn(params).flatMap((pattern) => readPattern(pattern, context))
  // In `<template v-for={x in xs} v-slot:$x$={row} key={row.id}>` the key cannot be read yet.
  const key = element.slot && isTemplate(element) ? undefined : keyOf(element, context)
  const levels = [array([key ?? NO_KEY, ...variables])]
  return withLevels({ levels }, element, hasMemoInside(element), context, lower)
}

/** Lowers the content of a `v-slot`, which a list component calls for each of its rows. */
export function withSlotRow(
  element: Element,
  params: Params,
  context: Context,
  lower: Lower,
): Expr {
  const props = patternsIn(params).flatMap((pattern) => readSlotProps(pattern, context))
  if (!context.rows || props.length === 0 || !hasMemoInside(element)) return lower(context)
  const added: Rows = { levels: [array([NO_KEY, ...props])], doubt: 'arguments' }
  return withLevels(added, element, true, context, lower)
}

type Params = (Source | Name)[]

function patternsIn(params: Params): t.Node[] {
  return params.flatMap((param) => (param.kind === 'source' ? param.node : []))
}

/**
 * Lowers with more levels of rows. Those that inner JSX shares are read here, since it may hide
 * their names: `item in item.items`.
 */
function withLevels(
  added: Rows,
  { node }: Element,
  isShared: boolean,
  context: Context,
  lower: Lower,
): Expr {
  const outer = context.rows!
  const doubt = outer.doubt === 'nothing' ? outer.doubt : (added.doubt ?? outer.doubt)
  const within = (levels: Expr[]): Expr =>
    lower({ ...context, rows: { levels: [...outer.levels, ...levels], doubt } })
  if (!isShared || added.levels.length === 0) return within(added.levels)
  // An await cannot move into the function below.
  if (suspends(node)) return lower({ ...context, rows: UNKNOWN_ROWS })
  const names = added.levels.map(() => name(context.file.uniqueName('row')))
  return call(arrow(names, within(names)), added.levels)
}

/** An element's key, or that of a template's one child. */
function keyOf(element: Element, context: Context): Expr | undefined {
  const written = findAttribute(element, 'key')
  if (written) {
    return written.value && !suspends(written.value) ? lowerValue(written, context) : undefined
  }
  const [only, second] = isTemplate(element) ? collectChildren(element.node, context) : []
  const child = only?.kind === 'elements' && !second ? only.chain[0] : undefined
  return child && !child.for && !child.branch ? keyOf(child, context) : undefined
}

/**
 * Reads a source's variables. Undefined if one is hidden where the JSX stands:
 * `(row) => { { const row = 1; return <p /> } }`.
 */
function readVariables(source: RowSource, context: Context): Expr[] | undefined {
  const { node, kind, variables } = source
  const isHidden = ({ name: variable }: t.Identifier): boolean => {
    const declaration = context.scope.lookup(variable)?.declaration.node
    return declaration !== undefined && isWithin(declaration, (node as t.Loop | t.Function).body)
  }
  if (!variables || variables.some(isHidden)) return undefined
  if (kind !== 'slot') return variables.flatMap((variable) => readPattern(variable, context))
  return (node as t.Function).params.flatMap((param) => readSlotProps(param, context))
}

function readFunction({ name: variable, node }: RowSource, context: Context): Expr | undefined {
  const declaration = variable && context.scope.lookup(variable)?.declaration.node
  const isVisible = declaration && isWithin(node, declaration)
  return isVisible ? readVariable(variable, context.root.node, context) : undefined
}

function readPattern(pattern: t.Node, context: Context): Expr[] {
  return patternIdentifiers(pattern).map((id) => readVariable(id.name, id, context))
}

/**
 * Reads what a slot's call is known by. In `v-slot={scope}` the object is new for each call, so
 * its values count.
 */
function readSlotProps(pattern: t.Node, context: Context): Expr[] {
  const variables = readPattern(pattern, context)
  return pattern.type === 'Identifier' ? [spread(callHelper('slotProps', variables))] : variables
}

function isMemo(node: t.Node): boolean {
  const directive = node.type === 'JSXAttribute' && parseAttributeName(node).directive?.name
  return directive === 'once' || directive === 'memo'
}

function hasMemoInside({ node, once, memo }: Element): boolean {
  return contains(node, (inner) => inner !== once?.node && inner !== memo?.node && isMemo(inner))
}
