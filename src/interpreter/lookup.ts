// Not by name, or Vue 2 would fail to link before `parseJSX` could say why.
import * as vue from 'vue'
import type { Span, Reporter } from '../core/diagnostics.ts'
import { isDirective } from '../runtime/directive-hooks.ts'

type Values = Record<string, unknown>

/** What compiled code calls for each free name. `span` indexes the spans that errors point at. */
export interface Lookup {
  /** The object that holds a variable, so that the code can also assign to it. */
  holder(name: string, span: number): object
  /** A variable's value for `typeof`, which accepts unknown names. */
  optional(name: string): unknown
  tag(name: string, span: number, builtIn?: unknown): unknown
  directive(variable: string, registered: string, span: number): unknown
}

const Children: vue.FunctionalComponent = (_, { slots }) => slots.default?.()

export function createLookup(scope: object, spans: Span[], reporter: Reporter): Lookup {
  const values = scope as Values
  // What every object inherits, such as `constructor`, is not part of the scope.
  const has = (name: string): boolean =>
    name in Object.prototype ? Object.hasOwn(scope, name) : name in scope
  const unknown = (name: string, span: number) => reporter.error('UNKNOWN_NAME', spans[span]!, name)
  return {
    holder(name, span) {
      if (has(name)) return scope
      if (name in globalThis) return globalThis
      throw unknown(name, span)
    },
    optional: (name) => (has(name) ? values : (globalThis as Values))[name],
    tag(name, span, builtIn) {
      // The children were compiled as slots, which a Fragment does not take.
      if (has(name)) return values[name] === vue.Fragment && !builtIn ? Children : values[name]
      if (builtIn) return builtIn
      const found = vue.resolveDynamicComponent(name)
      // An unregistered name with a hyphen may be a custom element.
      if (found === name && !name.includes('-')) throw unknown(name, span)
      return found
    },
    directive(variable, registered, span) {
      const own = has(variable) ? values[variable] : undefined
      const found = isDirective(own) ? own : vue.resolveDirective(registered)
      if (!found) throw unknown(variable, span)
      return found
    },
  }
}
