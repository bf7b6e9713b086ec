// The boundary to Vue's types, which use `any` for what a slot or a listener is given.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any
export type IsAny<Type> = 0 extends 1 & Type ? true : false
export type AnyFunction = (...args: Untyped[]) => unknown
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Nothing = {}

/** As a method, a function fits when its parameter is narrower than declared, as well as wider. */
export type Method<Args extends unknown[], Result = unknown> = {
  method(...args: Args): Result
}['method']
