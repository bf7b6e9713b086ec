/* eslint-disable @typescript-eslint/no-empty-object-type -- a library's declarations would have to import `Nothing` */
import type {
  ComponentOptionsMixin,
  CreateComponentPublicInstanceWithMixins,
  PublicProps,
  SetupContext,
  Slots,
  SlotsType,
} from 'vue'
import type { EmitsFor, Event, EventsOf, ListenersFor } from './events.cjs'
import type { IsAny } from './loose.cjs'
import type { Named } from './named.cjs'
import type { IsSame } from './same.cjs'

// Keeps the helpers private, so that a library's declarations spell them out.
export {}

type Part<Context, Name> = Context[Name & keyof Context]

// Each of these is `never` where the context declares nothing.
type EventsIn<Context> = EventsOf<Part<Context, 'emit'>>
type SlotsIn<Context, Given = Part<Context, 'slots'>> = unknown extends Given
  ? never
  : IsSame<Given, Slots> extends true
    ? never
    : Given
type ExposedIn<Context, Expose = Part<Context, 'expose'>> = Expose extends (
  exposed: infer Exposed,
) => void
  ? [keyof Named<NonNullable<Exposed>>] extends [never]
    ? never
    : NonNullable<Exposed>
  : never

type Or<First, Second> = [First] extends [never] ? Second : First

type Differs<Declared, Known> = [Declared] extends [never]
  ? false
  : IsSame<Declared, Known> extends true
    ? false
    : true

/** Whether a setup function's context says more than `Known`, which Vue makes from the options. */
export type SaysMore<Context, Known> =
  IsAny<Context> extends true
    ? false
    : keyof Context extends keyof SetupContext
      ? true extends
          | Differs<EventsIn<Context>, EventsIn<Known>>
          | Differs<SlotsIn<Context>, SlotsIn<Known>>
          | Differs<ExposedIn<Context>, never>
        ? true
        : false
      : false

type AllEvents<Context, Known> = Extract<
  EventsIn<Context> | Exclude<EventsIn<Known>, { name: Part<EventsIn<Context>, 'name'> }>,
  Event
>
type AllSlots<Context, Known> = Or<SlotsIn<Context>, SlotsIn<Known>>

type WithListeners<Props, Context, Known> = Props &
  ListenersFor<AllEvents<Context, Known>, keyof Named<Props>>

/** Carries the slots among the props, which are all that JSX sees with `T` filled in. */
type WithSlots<Slots> = [Slots] extends [never]
  ? PublicProps
  : PublicProps & { 'v-declared-slots'?: Slots }

// The conditions always hold. They shed these two names, which a library's users could not import.
export type PropsOf<Props, Context, Known> = [Context] extends [unknown]
  ? WithListeners<Props, Context, Known> & WithSlots<AllSlots<Context, Known>>
  : never

export type InstanceOf<Props, Context, Known> = [Context] extends [unknown]
  ? CreateComponentPublicInstanceWithMixins<
      WithListeners<Props, Context, Known>,
      Or<ExposedIn<Context>, {}>,
      {},
      {},
      {},
      ComponentOptionsMixin,
      ComponentOptionsMixin,
      EmitsFor<AllEvents<Context, Known>>,
      WithSlots<AllSlots<Context, Known>>,
      {},
      false,
      {},
      [AllSlots<Context, Known>] extends [never] ? {} : SlotsType<AllSlots<Context, Known> & {}>
    >
  : never
