/** An object is a directive if it has a function under one of these names. */
export const DIRECTIVE_HOOKS = [
  'created',
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'beforeUnmount',
  'unmounted',
  'getSSRProps',
]

export function isDirective(value: unknown): boolean {
  const hasHook = (hook: string) => typeof (value as Record<string, unknown>)[hook] === 'function'
  return typeof value === 'function' || (!!value && DIRECTIVE_HOOKS.some(hasHook))
}
