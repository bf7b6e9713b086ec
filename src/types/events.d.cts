import type { IsAny } from './loose.cjs'

/**
 * The parameters of each overload. `infer` reads only the last one, but an intersection drops a
 * signature that it already has, so putting those read in front uncovers the one before.
 */
type Calls<Emit, Read = unknown, Found = never> = Read & Emit extends (
  ...args: infer Call
) => infer Result
  ? Read extends (...args: Call) => Result
    ? Found
    : Calls<Emit, Read & ((...args: Call) => Result), Found | Call>
  : Found

export interface Event<Name = string, Payload = unknown[]> {
  name: Name
  payload: Payload
}

type Declared<Call> = Call extends [infer Names, ...infer Payload]
  ? Names extends string
    ? string extends Names
      ? never
      : Event<Names, Payload>
    : never
  : never

/** The events that an `emit` function names. Vue's `SetupContext` keeps no other trace of them. */
export type EventsOf<Emit> = IsAny<Emit> extends true ? never : Declared<Calls<Emit>>

type Camel<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Camel<Capitalize<Tail>>}`
  : Name

/** For `my-event`, Vue calls `onMy-event` or `onMyEvent`. */
type ListenerOf<Name extends string> = `on${Capitalize<Name | Camel<Name>>}`

// The conditions always hold. They shed these two names, which a library's users could not import.
export type ListenersFor<Events extends Event, Taken> = [Events] extends [unknown]
  ? {
      [Each in Events as Exclude<ListenerOf<Each['name']>, Taken>]?: (
        ...args: Each['payload']
      ) => unknown
    }
  : never

export type EmitsFor<Events extends Event> = [Events] extends [unknown]
  ? {
      [Each in Events as Each['name']]: (...args: Each['payload']) => void
    }
  : never
