import type { Listeners, NativeListeners, WithModifiers, WithTwoOptions } from './listeners.cjs'
import type { Nothing } from './loose.cjs'

export interface Directives<Props> {
  vShow?: unknown
  vHtml?: unknown
  vText?: unknown
  on?: Listeners<Props>
  nativeOn?: Listeners<NativeListeners>
  vOn?: Listeners<Props>
  'v-on'?: Listeners<Props>
}

interface CustomDirectives extends WithTwoOptions {
  [directive: `v${Capitalize<string>}`]: unknown
}

/** Names that are known only by their pattern. A spread of a generic type fits `Nothing` alone. */
export type Patterns<Props, More = unknown> =
  Nothing | (WithModifiers<Props> & CustomDirectives & More)
