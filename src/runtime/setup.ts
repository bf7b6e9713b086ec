// What the option `scriptSetup` calls.
// @ts-expect-error -- `<script setup>` compiles to `withAsyncContext`, but Vue's typings leave it out.
import { camelize, getCurrentInstance, withAsyncContext } from 'vue'

/** Gives the result of an `await`, or throws its error, with the instance current again. */
type Resume<Value> = () => Value

/** `await value` in a setup function becomes `resumeSetup(await pauseSetup(value))`. */
export function pauseSetup<Value>(value: Value): Promise<Resume<Awaited<Value>>> {
  // There is none after a `for await`, or when a test calls the function itself.
  const restore: () => void = getCurrentInstance()
    ? withAsyncContext(() => undefined)[1]
    : () => undefined
  return Promise.resolve(value).then(
    (result) => () => (restore(), result),
    (error: unknown) => () => {
      restore()
      throw error
    },
  )
}

export function resumeSetup<Value>(resume: Resume<Value>): Value {
  return resume()
}

type PropDeclarations = Record<string, object | null>

/**
 * The option `props` with more defaults, each a literal or a function that makes the value. Unlike
 * Vue's `mergeDefaults`, it leaves the declarations alone, which other components may share.
 */
export function withPropDefaults(
  declared: PropDeclarations | string[],
  defaults: Record<string, unknown>,
): PropDeclarations {
  const props: PropDeclarations = {}
  if (Array.isArray(declared)) declared.forEach((name) => (props[camelize(name)] = null))
  else Object.keys(declared).forEach((name) => (props[camelize(name)] = declared[name]!))
  Object.keys(defaults).forEach((name) => {
    const given = props[name]
    const isType = typeof given === 'function' || Array.isArray(given)
    const prop: { type?: unknown; default?: unknown } = isType
      ? { type: given }
      : Object.assign({}, given)
    // Vue would not call the default of a prop whose type is just `Function`.
    if (prop.type === Function) prop.type = [Function]
    prop.default = defaults[name]
    props[name] = prop
  })
  return props
}
