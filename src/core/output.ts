import type { Node } from '@babel/types'
import type { Expr } from './ir.ts'
import type { HelperName } from './helpers.ts'

/** The few JavaScript forms that the compiler emits. Each host knows how to print them. */
export type Output =
  | Source
  | Name
  | Literal
  | { kind: 'vue'; name: string; from?: 'vue/server-renderer'; at?: Node }
  | { kind: 'helper'; name: HelperName; at?: Node }
  | ArrayOutput
  | ObjectOutput
  | Call
  | { kind: 'member'; object: Expr; property: string | number; at?: Node }
  | { kind: 'arrow'; params: (Source | Name)[]; body: Expr; at?: Node }
  | { kind: 'conditional'; test: Expr; consequent: Expr; alternate: Expr; at?: Node }
  | { kind: 'binary'; operator: '+' | '||' | '=' | ','; left: Expr; right: Expr; at?: Node }
  | Spread

/** The user's own code: the same node in Babel, the same range in text. */
export interface Source {
  kind: 'source'
  node: Node
  at?: undefined
}

/** A variable, or `this`. */
export interface Name {
  kind: 'name'
  name: string
  at?: Node
}

export interface Literal {
  kind: 'literal'
  value: string | number | boolean | null | undefined
  at?: Node
}

export interface ArrayOutput {
  kind: 'array'
  items: Expr[]
  at?: Node
}

export interface ObjectOutput {
  kind: 'object'
  entries: (Entry | Spread)[]
  at?: Node
}

export interface Entry {
  kind: 'entry'
  key: string | Expr
  value: Expr
  at?: Node
}

export interface Call {
  kind: 'call'
  callee: Expr
  args: Expr[]
  /** Whether a bundler may drop the call when nothing uses its result. */
  pure: boolean
  /** Whether it adds hints for Vue, or relies on them. */
  isHinting?: boolean
  at?: Node
}

export interface Spread {
  kind: 'spread'
  argument: Expr
  at?: Node
}

export const source = (node: Node): Source => ({ kind: 'source', node })
export const name = (text: string, at?: Node): Name => ({ kind: 'name', name: text, at })
export const literal = (value: Literal['value'], at?: Node): Literal => ({
  kind: 'literal',
  value,
  at,
})
export const vue = (exported: string, at?: Node): Output => ({ kind: 'vue', name: exported, at })
export const array = (items: Expr[]): ArrayOutput => ({ kind: 'array', items })
export const object = (entries: ObjectOutput['entries']): ObjectOutput => ({
  kind: 'object',
  entries,
})
export const entry = (key: Entry['key'], value: Expr, at?: Node): Entry => ({
  kind: 'entry',
  key,
  value,
  at,
})
export const spread = (argument: Expr): Spread => ({ kind: 'spread', argument })
export const arrow = (params: (Source | Name)[], body: Expr): Output => ({
  kind: 'arrow',
  params,
  body,
})
export const member = (target: Expr, property: string | number, at?: Node): Output => ({
  kind: 'member',
  object: target,
  property,
  at,
})
export const conditional = (test: Expr, consequent: Expr, alternate: Expr): Output => ({
  kind: 'conditional',
  test,
  consequent,
  alternate,
})
export const binary = (operator: '+' | '||' | '=' | ',', left: Expr, right: Expr): Output => ({
  kind: 'binary',
  operator,
  left,
  right,
})
export const call = (callee: Expr, args: Expr[], pure = false, at?: Node): Call => ({
  kind: 'call',
  callee,
  args,
  pure,
  at,
})
export const callVue = (exported: string, args: Expr[], at?: Node): Call =>
  call(vue(exported), args, true, at)
export const callHelper = (helper: HelperName, args: Expr[]): Call =>
  call({ kind: 'helper', name: helper }, args, true)

/** Marks a call as one that adds hints for Vue, or relies on them. */
export const hinting = (hinted: Call): Call => ({ ...hinted, isHinting: true })

/** The file's identity, which tells a runtime helper whose cache is meant. */
export const THIS_FILE: Output = { kind: 'helper', name: 'file' }

/** `a.b.c`, from its parts. */
export function memberChain(root: Expr, properties: string[], at?: Node): Expr {
  return properties.reduce((target, property) => member(target, property, at), root)
}
