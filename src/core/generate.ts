import type { Node } from '@babel/types'
import type { Expr, If, Tag, VNode } from './ir.ts'
import {
  array,
  arrow,
  binary,
  call,
  callHelper,
  callVue,
  conditional,
  literal,
  type Output,
} from './output.ts'

/** Turns the top of an IR tree into plain JavaScript. The hosts call it as they print. */
export type Expander = (expr: Expr) => Output

interface Target {
  customFactory: Expr | null
  development: boolean
  /** The label to log for a component, if the option `explain` covers it. */
  explain?(vnode: VNode): string | undefined
  wrapVNode?(vnode: Output, from: Node): Output
}

/**
 * Makes the expander of one tree. It marks calls as pure only outside functions: bundlers need the
 * marks to drop top-level code, but drop an unused function whole.
 */
export function createExpander(target: Target, isInFunction: boolean): Expander {
  return (expr) => {
    const plain = expand(expr, target)
    const makesVNode = expr.kind === 'vnode' || expr.kind === 'text'
    const output = makesVNode && target.wrapVNode ? target.wrapVNode(plain, expr.at) : plain
    const isNoise = isInFunction && output.kind === 'call' && output.pure
    return isNoise ? { ...output, pure: false } : output
  }
}

/** The expander for IR that is not a tree of JSX. */
export const expandPlain = createExpander({ customFactory: null, development: false }, false)

function expand(expr: Expr, target: Target): Output {
  switch (expr.kind) {
    case 'vnode':
      return expandVNode(expr, target)
    case 'text':
      return callVue('createTextVNode', [literal(expr.value, expr.at)], expr.at)
    case 'slots':
      return expr.object
    case 'merge':
      return callVue('mergeProps', expr.groups)
    case 'lone':
      return callHelper('asSlots', [expr.value])
    case 'handler':
      return expand(expr.value, target)
    case 'model':
      return arrow([expr.event], binary('=', expr.target, expr.event))
    case 'if':
      return expand(expandIf(expr), target)
    case 'for':
      return callVue('renderList', [expr.list, arrow(expr.params, expr.body)], expr.at)
    default:
      return expr
  }
}

const NULL = literal(null)

function expandVNode(vnode: VNode, { customFactory, development, explain }: Target): Output {
  const { tag, props, directives, creation, at } = vnode
  const isQuieted = development && vnode.children && mayCallSlotsInSetup(tag)
  const children = isQuieted ? callHelper('quietSlots', [vnode.children!]) : vnode.children
  const args = [tag.type, props ?? NULL, children ?? NULL, ...(creation?.hints ?? [])]
  if (!customFactory) while (args.at(-1) === NULL) args.pop()
  const created = customFactory
    ? call(customFactory, args, false, at)
    : { ...callVue(creation?.factory ?? 'createVNode', args, at), isHinting: creation?.isHinting }
  const label = tag.kind === 'component' && explain?.(vnode)
  const watched = label
    ? callHelper('explained', [created, literal(label), adviceOf(vnode)])
    : created
  if (directives.length === 0) return watched
  return callVue('withDirectives', [watched, array(directives)], at)
}

function adviceOf({ advice = 'it has slots, and the optimiser is off here' }: VNode): Expr {
  return typeof advice === 'string' ? literal(advice) : array(advice.map((name) => literal(name)))
}

/** Whether the tag may call its slots in `setup`. Vue's own components do not. */
function mayCallSlotsInSetup({ kind, type, isFromVue }: Tag): boolean {
  return kind === 'component' && type.kind !== 'vue' && !isFromVue
}

function expandIf({ branches, otherwise }: If): Expr {
  return branches.reduceRight(
    (rest, { test, body }) => (test ? conditional(test, body, rest) : body),
    otherwise,
  )
}
