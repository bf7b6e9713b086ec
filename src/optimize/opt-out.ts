import type { Node } from '@babel/types'
import { isFunction } from '../syntax/nodes.ts'

/** Whether this is a file or a function that starts with `'use no optimize'`. */
export function optsOut(node: Node): boolean {
  const body = isFunction(node) ? node.body : node.type === 'Program' ? node : undefined
  const directives = body && 'directives' in body ? body.directives : []
  return directives.some(({ value }) => value.value === 'use no optimize')
}
