import type { Events, VNodeProps } from 'vue'
import type { AnyFunction } from './loose.cjs'
import type { Settled } from './settled.cjs'
import type { Unnamed } from './unnamed.cjs'

// Keeps `Handlers` private, so that a library's declarations spell it out and need not import it.
export {}

type Handlers<Handler> = Handler | readonly (Handler | null | undefined)[] | null | undefined
export type ListenerName = `on${Capitalize<string>}`
type ListenerNames<Props> = keyof Props & ListenerName
/** Listeners less hooks such as `onVnodeMounted`: all components have six, and none takes a suffix. */
type EventNames<Props> = Exclude<ListenerNames<Props>, keyof VNodeProps>
type ListenerOption = 'Capture' | 'Once' | 'Passive'

export type NativeListeners = { [Name in keyof Events]?: (event: Events[Name]) => void }

export type WithHandlerLists<Props> = Unnamed<{
  [Name in keyof Props]: Name extends ListenerName ? Handlers<Props[Name]> : Props[Name]
}>

type WithoutOption<Name> = Name extends `${infer Listener}${ListenerOption}` ? Listener : never

export type WithOptions<Props> = {
  [Name in Exclude<`${EventNames<Props>}${ListenerOption}`, keyof Props>]?: Handlers<
    Props[WithoutOption<Name> & keyof Props]
  >
}

export type WithModifiers<Props> = Settled<{
  [Name in EventNames<Props> as `${Name}_${string}`]?: Handlers<Props[Name]> | true
}>

export interface WithTwoOptions {
  [listener: `on${string}${ListenerOption}${ListenerOption}`]: Handlers<AnyFunction>
}

type ListenerObject<Props> = {
  [
    Name in ListenerNames<Props> as Name extends `on${infer Event}` ? Uncapitalize<Event> : never
  ]?: Handlers<Props[Name]>
}

export type Listeners<Props> =
  ListenerObject<Props> | Record<string, unknown> | object | null | undefined
