import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import type { Expr, VNode } from '../../core/ir.ts'
import { vueExportOf } from '../../analysis/vue-exports.ts'
import { initialValue } from '../../analysis/values.ts'
import { isFunction } from '../../syntax/nodes.ts'
import { constantValue } from './constants.ts'
import type { Shape } from './shapes.ts'

/** Stands for a type or a key that is known only at run time, and so may equal any other. */
export const ANY = '*'

/** What Vue looks at to decide that an old and a new vnode are the same node. */
export interface Identity {
  type: string
  key: string
  /** Whether it is the same in every render. */
  isFixed: boolean
}

const NO_KEY = 'none'

/** A shape's identity. Undefined for text and comments, which hold no state and no hints. */
export function identityOf(shape: Shape, analysis: Analysis): Identity | undefined {
  if (shape.kind === 'empty' || shape.kind === 'text') return undefined
  if (shape.kind === 'list') {
    return { type: /* check: list as a Fragment */ 'Fragment', key: NO_KEY, isFixed: true }
  }
  if (shape.kind !== 'vnode') return /* check: any vnode */ { type: ANY, key: ANY, isFixed: false }
  const [type, isFixed] = typeOf(shape.vnode, analysis)
  const key = keyOf(shape.vnode.props)
  return { type, key, isFixed: isFixed && /* check: key that changes */ key !== ANY }
}

/**
 * A vnode's type, and whether it is fixed. All components count as one type, since two names may
 * hold one component.
 */
function typeOf(vnode: VNode, analysis: Analysis): [type: string, isFixed: boolean] {
  const { kind, type, name, isFromVue } = vnode.tag
  if (kind === 'element') return [`<${name}>`, true]
  if (type.kind === 'vue' || isFromVue) {
    return [kind === 'fragment' ? 'Fragment' : 'component', true]
  }
  if (type.kind === 'call') {
    return [type.callee.kind === 'vue' ? 'component' : ANY, type.callee.kind === 'vue']
  }
  // Anything else, an import included, may be a string such as 'div'.
  return [
    /* check: string in a tag variable */ isOwnComponent(vnode, analysis) ? 'component' : ANY,
    /* check: tag that changes */ fixedVariable(vnode, analysis)?.scope.parent === null,
  ]
}

function fixedVariable({ tag: { type } }: VNode, { resolved }: Analysis): Variable | undefined {
  const variable = type.kind === 'name' && type.at ? resolved.get(type.at) : undefined
  return variable && /* check: reassigned tag */ !variable.reassigned ? variable : undefined
}

/** Whether the tag is a component that this file defines. */
export function isOwnComponent(vnode: VNode, analysis: Analysis): boolean {
  const variable = fixedVariable(vnode, analysis)
  const value = variable && initialValue(variable)
  if (value?.type !== 'CallExpression') {
    return !!value && (isFunction(value) || value.type === 'ObjectExpression')
  }
  // check: string from a call
  return /^define(Async)?Component$/.test(vueExportOf(value.callee, variable!.scope) ?? '')
}

export function keyOf(props: Expr | null): string {
  if (!props) return NO_KEY
  if (props.kind !== 'object') return /* check: key in merged props */ ANY
  let key = NO_KEY
  for (const item of props.entries) {
    if (item.kind === 'spread' || typeof item.key !== 'string') return /* check: spread key */ ANY
    if (item.key !== 'key') continue
    const value = constantValue(item.value)
    // check: unknown key
    key = value === undefined || /* check: null key */ value === null ? ANY : JSON.stringify(value)
  }
  return key
}
