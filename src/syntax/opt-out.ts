import type { Directive, Node } from '@babel/types'
import { isFunction, staticString } from './nodes.ts'

const OPT_OUT = 'use no optimize'

export const isOptOut = ({ value }: Directive): boolean => value.value === OPT_OUT

/**
 * The answers so far. Each tree asks about all that is around it, and a block may hold thousands.
 */
const verdicts = new WeakMap<Node, boolean>()

/** Whether this is a file or a function with `'use no optimize'`. */
export function optsOut(node: Node): boolean {
  const block = isFunction(node) ? node.body : node.type === 'Program' ? node : undefined
  if (!block || !('directives' in block)) return false
  let verdict = verdicts.get(block)
  if (verdict !== undefined) return verdict
  // Vue moves the directive of a `<script setup>` into `setup`, after a statement of its own.
  const isStatement = (item: Node): boolean =>
    item.type === 'ExpressionStatement' && staticString(item.expression) === OPT_OUT
  verdict = block.directives.some(isOptOut) || block.body.some(isStatement)
  verdicts.set(block, verdict)
  return verdict
}
