import type { HelperName } from '../../core/helpers.ts'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, arrow, callHelper, literal, member, spread, type Name } from '../../core/output.ts'
import {
  CONTENT_VALUE,
  KEY_VALUE,
  LITERAL_VALUE,
  PRIMITIVE_VALUE,
} from '../../runtime/row-values.ts'
import { PLAIN_VALUE, STYLE_VALUE, TAG_VALUE } from '../../runtime/row-values.ts'
import { formOf } from '../facts/class-and-style.ts'
import { constantValue } from '../facts/constants.ts'
import { isListenerInPlace, mapProps } from './call-sites.ts'
import type { InstanceCache } from './instance-cache.ts'

interface RowParts {
  /** The optimised tree, of a row that `dependenciesOfRow` has accepted. */
  tree: Expr
  dependencies: Expr[]
  callSite: number
  parameter: Name
}

/** Splits a row into its values, in the order of evaluation, and a function that makes vnodes. */
export function splitRow(
  { tree, dependencies, callSite, parameter }: RowParts,
  cache: InstanceCache,
): Expr {
  const values: Expr[] = []
  let form = ''
  let isRoot = true

  function take(kind: string, value: Expr): Expr {
    if (constantValue(value) !== undefined) return value
    form += kind
    return member(parameter, values.push(value) - 1)
  }

  function splitProp({ tag, creation }: VNode, key: string, value: Expr): Expr {
    if (cache.holds(value) || isListenerInPlace(key, value) || argumentOf('inPlace', value)) {
      return value
    }
    if (key === 'key' && isRoot) return take(KEY_VALUE, value)
    const isReady = creation?.factory === 'createElementVNode' || formOf(value) === 'plain'
    const read = (helper: HelperName): Expr => (isReady ? value : callHelper(helper, [value]))
    if (key === 'class') return take(PLAIN_VALUE, read('classValue'))
    if (tag.kind !== 'component') {
      if (key === 'style') return take(STYLE_VALUE, read('styleValue'))
      // Each patch sets a `value` again, and an object may then be another string.
      return take(
        /* check: an option's value */ key === 'value' ? PRIMITIVE_VALUE : PLAIN_VALUE,
        value,
      )
    }
    const written = argumentOf('literalProp', value)
    // check: a component's style. Vue may copy it, and then no object is the same twice.
    if (key === 'style' && !(written && formOf(written) === 'object')) {
      return take(CONTENT_VALUE, read('styleValue'))
    }
    return take(written ? LITERAL_VALUE : PLAIN_VALUE, value)
  }

  function splitVNode(vnode: VNode): VNode {
    const { tag, children } = vnode
    const type = tag.kind === 'component' ? take(TAG_VALUE, tag.type) : tag.type
    const props = mapProps(vnode.props, (key, value) => splitProp(vnode, key, value))
    isRoot = false
    return { ...vnode, tag: { ...tag, type }, props, children: children && split(children) }
  }

  function split(expr: Expr): Expr {
    if (cache.holds(expr)) return expr
    switch (expr.kind) {
      case 'text':
      case 'slots':
        return expr
      case 'vnode':
        return splitVNode(expr)
      case 'array':
        return { ...expr, items: expr.items.map(split) }
      case 'binary':
        return { ...expr, left: split(expr.left), right: split(expr.right) }
      case 'call':
        // The optimiser's own, around a vnode or a child.
        return { ...expr, args: [split(expr.args[0]!), ...expr.args.slice(1)] }
      case 'spread':
        return cache.holds(expr.argument) ? expr : spread(take(CONTENT_VALUE, array([expr])))
      default:
        return take(CONTENT_VALUE, expr)
    }
  }

  const made = split(tree)
  for (const variable of dependencies) take(PLAIN_VALUE, variable)
  return callHelper('row', [literal(form + callSite), array(values), arrow([parameter], made)])
}

function argumentOf(helper: HelperName, expr: Expr): Expr | undefined {
  const isCall =
    expr.kind === 'call' && expr.callee.kind === 'helper' && expr.callee.name === helper
  return isCall ? expr.args[0] : undefined
}
