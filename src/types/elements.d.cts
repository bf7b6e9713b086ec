import type { NativeElements } from 'vue'
import type { Directives, Patterns } from './directives.cjs'
import type { NativeListeners, WithHandlerLists, WithOptions } from './listeners.cjs'
import type { UncheckedSlots } from './slots.cjs'

/** Tells a tag's attributes, to which there is nothing to add, from a component's props. */
export interface Finished {
  'v-tag'?: 'finished'
}

interface ElementDirectives
  extends WithOptions<NativeListeners>, Directives<NativeListeners>, UncheckedSlots, Finished {
  vModel?: unknown
}

interface Forced {
  [name: `${string}_${'prop' | 'attr'}`]: unknown
}

type ElementAttributes<Tag extends keyof NativeElements> = WithHandlerLists<NativeElements[Tag]> &
  ElementDirectives &
  Patterns<NativeListeners, Forced>

export type Elements = { [Tag in keyof NativeElements]: ElementAttributes<Tag> }
