import { resolveDirective } from 'vue'
import { isDirective } from './directive-hooks.ts'

export function directiveOr(value: unknown, name: string): unknown {
  return isDirective(value) ? value : resolveDirective(name)
}

export function modifiers(names: unknown): unknown {
  if (!Array.isArray(names)) return names || {}
  const flags: Record<string, boolean> = {}
  names.forEach((name?: string) => {
    if (name) flags[name] = true
  })
  return flags
}

/** Applies event modifiers to a handler, to a list of them, or to none. */
export function eachHandler(handlers: unknown, wrap: (handler: unknown) => unknown): unknown {
  if (!Array.isArray(handlers)) return handlers && wrap(handlers)
  return handlers.filter(Boolean).map((handler) => eachHandler(handler, wrap))
}
