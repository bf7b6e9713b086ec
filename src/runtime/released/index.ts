/** What libraries that were compiled by an earlier release import, and new output does not. */
export { createSsrContext as beginPage } from '../server-context.ts'
export { skippable } from './skippable.ts'
export { unlessTyped } from './fields.ts'
export { keep } from './kept-values.ts'
export { notingCallers } from './slot-callers.ts'
export { optionalSlots, slots, toSlots } from './slots.ts'
export { compared, stable } from './stable-slots.ts'
export { beginRender, unlessStale, viewCache } from './staleness.ts'
