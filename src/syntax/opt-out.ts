import type { Directive, Node } from '@babel/types'
import { isFunction, staticString } from './nodes.ts'

const OPT_OUT = 'use no optimize'

export const isOptOut = ({ value }: Directive): boolean => value.value === OPT_OUT

/** Whether this is a file or a function with `'use no optimize'`. */
export function optsOut(node: Node): boolean {
  const block = isFunction(node) ? node.body : node.type === 'Program' ? node : undefined
  if (!block || !('directives' in block)) return false
  // Vue moves that of a `<script setup>` into `setup`, after a statement of its own.
  const isStatement = (item: Node): boolean =>
    item.type === 'ExpressionStatement' && staticString(item.expression) === OPT_OUT
  return block.directives.some(isOptOut) || block.body.some(isStatement)
}
