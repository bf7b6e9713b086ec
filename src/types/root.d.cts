// What a component passes on to its root element, of which the types say nothing.
import type { HTMLAttributes, IntrinsicElementAttributes } from 'vue'
import type { NativeListeners, WithHandlerLists, WithModifiers, WithOptions } from './listeners.cjs'

type AnyElement = IntrinsicElementAttributes[keyof IntrinsicElementAttributes]
type NamesIn<Element> = Element extends unknown ? keyof Element : never

/** Attributes of only some tags, such as `width`. The root's tag is unknown, so they take anything. */
type OfSomeElements = { [Name in Exclude<NamesIn<AnyElement>, keyof HTMLAttributes>]?: unknown }

interface Native extends WithHandlerLists<HTMLAttributes>, OfSomeElements {}

/** The native attributes that no prop hides. Only clashes count, so most components share one type. */
type Undeclared<Declared, Listeners = Omit<NativeListeners, Declared & keyof NativeListeners>> = {
  attributes: Omit<Native, Declared & keyof Native> & WithOptions<Listeners>
  patterns: WithModifiers<Listeners>
}

/** One part of `Undeclared`. With `infer`, a type parameter is put off once, not for each attribute. */
export type Root<Props, Part extends 'attributes' | 'patterns'> = [keyof Props] extends [
  infer Declared,
]
  ? Undeclared<Declared>[Part]
  : never
