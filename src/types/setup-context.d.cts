import type { SetupContext, SlotsType } from 'vue'
import type { AnyFunction, Nothing } from './loose.cjs'

export type Context<Events, Slots extends SlotsType, Exposed> = {
  attrs: SetupContext['attrs']
  slots: SetupContext<Nothing, Slots>['slots']
  emit: Events extends AnyFunction ? Events : SetupContext<Events>['emit']
  expose: [Exposed] extends [never] ? SetupContext['expose'] : (exposed: Exposed) => void
}
