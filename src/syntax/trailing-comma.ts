import type { Node } from '@babel/types'

const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g

/** Whether a comma follows the last item of a list. @babel/parser does not say so for `f<T>(a,)`. */
export function endsInComma(source: string, last: Node, list: Node): boolean {
  return source.slice(last.end!, list.end!).replace(COMMENTS, '').includes(',')
}
