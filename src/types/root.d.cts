// What a component passes on to its root element, of which the types say nothing.
import type { HTMLAttributes, IntrinsicElementAttributes } from 'vue'
import type { NativeListeners, WithHandlerLists, WithModifiers, WithOptions } from './listeners.cjs'

type AnyElement = IntrinsicElementAttributes[keyof IntrinsicElementAttributes]
type NamesIn<Element> = Element extends unknown ? keyof Element : never

/** An attribute such as `type` or `width` takes what the root's tag allows, so here anything. */
type OfSomeElements = { [Name in Exclude<NamesIn<AnyElement>, keyof HTMLAttributes>]?: unknown }

interface Native extends WithHandlerLists<HTMLAttributes>, OfSomeElements {}

/** These depend on the clashing names alone, so most components share one large type. */
type Undeclared<Declared, Listeners = Omit<NativeListeners, Declared & keyof NativeListeners>> = {
  attributes: Omit<Native, Declared & keyof Native> & WithOptions<Listeners>
  patterns: WithModifiers<Listeners>
}

/** With `infer`, TypeScript puts off a type parameter as a whole, not once for each attribute. */
export type Root<Props, Part extends 'attributes' | 'patterns'> = [keyof Props] extends [
  infer Declared,
]
  ? Undeclared<Declared>[Part]
  : never
