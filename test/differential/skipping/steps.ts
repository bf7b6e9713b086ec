import fc from 'fast-check'

/**
 * What happens before one flush. `force` is the root's `$forceUpdate`, `own` changes the state of
 * the library's components, and `reject` and `accept` type into every field. data.ts has the rest.
 */
export type Step = string[]

const SEEN = 'count state left right right row reorder replace option trigger inner own own'

/** Whether a step changes reactive state that a slot may read. */
export const changesState = (step: Step) =>
  step.some((action) => !/^(unseen|tick|force|reject)$/.test(action))

const step = fc
  .tuple(
    fc.constantFrom('', '', 'unseen'),
    fc.constantFrom('', '', '', 'tick', 'tick', 'force'),
    fc.constantFrom('', ...SEEN.split(' '), 'reject', 'reject', 'accept'),
    fc.oneof(fc.constant(''), fc.constant(''), fc.constantFrom(...SEEN.split(' '))),
  )
  .map((actions): Step => [...new Set(actions)].filter(Boolean))

/** Fewer than ten, since the last digit of a value counts its changes. */
export const steps = fc.noBias(fc.array(step, { minLength: 7, maxLength: 7 }))
