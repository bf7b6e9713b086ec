import { isOn, isReservedProp } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, callHelper, literal } from '../../core/output.ts'
import { unwrap } from '../../syntax/nodes.ts'
import { constantValue } from '../facts/constants.ts'
import { namedEntries } from '../facts/element-props.ts'
import type { InstanceCache } from './instance-cache.ts'
import type { FileFacts } from '../facts/file-facts.ts'

/**
 * Unoptimised, new slots or handlers make a component render with its parent, and so show what is
 * not reactive: `<List rows={shallow.value}>` after `triggerRef`. Where it has lost those reasons,
 * a check at run time gives them back.
 */
export function unlessStale(
  created: Expr,
  { props, at }: VNode,
  hasStableSlots: boolean,
  cache: InstanceCache,
  { hoist }: FileFacts,
): Expr {
  if (!hasStableSlots && !holdsCached(props, cache)) return created
  const names = namedEntries(props)
    ?.filter(({ key, value }) =>
      isOn(key) ? cache.holds(value) : !isReservedProp(key) && key !== 'class' && mayBeKept(value),
    )
    .map(({ key }) => literal(key))
  const args = [cache.variable, created]
  const needsNames = names && props
  if (needsNames) args.push(hoist(array(names)))
  return { ...callHelper('unlessStale', args), at }
}

function holdsCached(props: Expr | null, cache: InstanceCache): boolean {
  if (props?.kind === 'call') return props.args.some((group) => holdsCached(group, cache))
  return (
    props?.kind === 'object' &&
    props.entries.some((item) => item.kind === 'entry' && cache.holds(item.value))
  )
}

const NEW_OR_PRIMITIVE = new Set<string>([
  'ObjectExpression',
  'ArrayExpression',
  'ArrowFunctionExpression',
  'FunctionExpression',
  'TemplateLiteral',
  'BinaryExpression',
  'UnaryExpression',
])

/** Whether the value may be an object that an earlier render gave too. */
function mayBeKept(value: Expr): boolean {
  if (constantValue(value) !== undefined) return false
  return value.kind !== 'source' || !NEW_OR_PRIMITIVE.has(unwrap(value.node).type)
}
