import type { Node } from '@babel/types'
import type { JSXNode } from '../syntax/nodes.ts'
import type { ArrayOutput, Name, ObjectOutput, Output, Source } from './output.ts'

/** What JSX is lowered to: Vue's concepts, with plain JavaScript between them. */
export type Expr = Output | VNode | Text | Slots | If | For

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
  creation?: { factory: string; hints: Expr[] }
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
  /** Whether the optimiser's checks in these slots need to know which component calls them. */
  notesCallers?: boolean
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
