// The boundary to Vue's types, which use `any` for what a slot or a listener is given.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any
export type IsAny<Type> = 0 extends 1 & Type ? true : false
export type AnyFunction = (...args: Untyped[]) => unknown
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Nothing = {}

/** A function type that also fits one whose parameter is narrower, as a method's does. */
export type Method<Args extends unknown[], Result = unknown> = {
  method(...args: Args): Result
}['method']
