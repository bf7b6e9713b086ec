import type { Node } from '@babel/types'
import type { JSXNode } from '../syntax/nodes.ts'
import type { ArrayOutput, Name, ObjectOutput, Output, Source } from './output.ts'

/** What JSX is lowered to: Vue's concepts, with plain JavaScript between them. */
export type Expr =
  Output | VNode | Text | Slots | LoneChild | Handler | Model | MergedProps | If | For

export interface Tag {
  /** A component is any value in tag position; at run time it may also be a string. */
  kind: 'element' | 'component' | 'fragment' | 'keep-alive'
  type: Expr
  /** As written. */
  name: string
  /** Set for a variable that is known to hold one of Vue's exports, not only spelled like one. */
  isFromVue?: boolean
  /** The attribute `is` of `<component is={x}>`, which is no prop. */
  chosenBy?: Node
}

export interface VNode {
  kind: 'vnode'
  at: JSXNode
  tag: Tag
  props: Expr | null
  children: Expr | null
  /** Each is `[directive, value, argument, modifiers]`. */
  directives: ArrayOutput[]
  /** Another export of Vue to create it with, and arguments to follow the children. */
  creation?: { factory: string; hints: Expr[]; isHinting: boolean }
  /** For `explain`: why the optimiser left a component's slots alone, or the names of their dependencies. */
  advice?: string | string[]
}

export interface Text {
  kind: 'text'
  value: string
  at: Node
}

/** A fresh object of slot functions. */
export interface Slots {
  kind: 'slots'
  /** Built by the compiler, or the literal that the user wrote. */
  object: ObjectOutput | Source
  at?: undefined
}

/** A component's only child, where the parent evaluates it. At run time it may be slots or content. */
export interface LoneChild {
  kind: 'lone'
  value: Expr
  at?: undefined
}

/** A listener that is written in place, and so is a new function in each render. */
export interface Handler {
  kind: 'handler'
  /** The function, inside any modifiers. */
  value: Expr
  at?: undefined
}

/** The listener of a `v-model`, which assigns its argument to `target`. */
export interface Model {
  kind: 'model'
  target: Source
  event: Name
  at?: undefined
}

/** Props in several groups, which Vue merges. */
export interface MergedProps {
  kind: 'merge'
  groups: Expr[]
  at?: undefined
}

export interface If {
  kind: 'if'
  /** Only the last may lack a test. */
  branches: { test: Expr | null; body: Expr }[]
  /** The result when every test fails. */
  otherwise: Expr
  at: Node
}

/** An array with one `body` for each item. */
export interface For {
  kind: 'for'
  list: Expr
  params: (Source | Name)[]
  body: Expr
  at: Node
}
