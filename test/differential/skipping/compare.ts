import { FAR } from './library.ts'
import { isHistory, isListing, type Page } from './page.ts'
import type { Run } from './run.ts'
import { changesState, type Step } from './steps.ts'

export interface Difference {
  step: number
  fact: string
}

/** Whether a run may differ from the unoptimised one in this. */
export type Excuse = (difference: Difference) => boolean

const valueIn = ({ pages }: Run, { step, fact }: Difference) => pages[step]!.get(fact)

/** The facts in which two pages differ, those of a place before those of its descendants. */
export function differingFacts(one: Page, other: Page) {
  const facts = []
  for (const [fact, value] of one) if (other.get(fact) !== value) facts.push(fact)
  for (const fact of other.keys()) if (!one.has(fact)) facts.push(fact)
  const depth = (fact: string) => fact.split(']').length * 2 - Number(isListing(fact))
  return facts.sort((a, b) => depth(a) - depth(b))
}

/**
 * The first difference that has no excuse. Where an excused one is in which children there are,
 * those have different pasts from then on, and are no longer compared. `ignored` counts their facts.
 */
export function compare(actual: Run, plain: Run, isExcused: Excuse) {
  const parted: string[] = []
  const orders = new Set<string>()
  const isParted = (fact: string) =>
    orders.has(fact) || parted.some((listing) => fact !== listing && fact.startsWith(listing))
  let [excused, ignored] = [0, 0]
  for (const [step, page] of actual.pages.entries()) {
    for (const fact of differingFacts(page, plain.pages[step]!)) {
      if (isParted(fact)) continue
      if (isHistory(fact) || !isExcused({ step, fact })) {
        return { difference: { step, fact }, excused, ignored }
      }
      excused++
      if (!isListing(fact)) continue
      parted.push(fact)
      orders.add(fact.replace(/\/[^/]*$/, '#order'))
    }
    if (parted.length > 0) ignored += [...page.keys()].filter(isParted).length
  }
  return { excused, ignored }
}

/**
 * The unoptimised page is out of date here, and `actual` shows what was right at a later step.
 * `current` is the run in which every component always renders.
 */
export const isFresher =
  (actual: Run, plain: Run, current: Run): Excuse =>
  (difference) => {
    const { step, fact } = difference
    // An element that should have gone, and that the unoptimised page still has, has no right value.
    const tag = { step, fact: `${fact.slice(0, fact.lastIndexOf(']') + 1)}#tag` }
    if (valueIn(plain, tag) && !valueIn(current, tag)) return true
    const history = current.pages.slice(0, step + 1).map((page) => page.get(fact))
    const [got, given] = [valueIn(actual, difference), valueIn(plain, difference)]
    // A value can come back, and a page that has not moved meanwhile is then right by chance.
    let since = step
    while (since > 0 && valueIn(plain, { step: since - 1, fact }) === given) since--
    const shown = history.lastIndexOf(given, since)
    // A value that was never right, such as a rejected keystroke, can give way only to today's.
    return history.slice(shown < 0 ? step : shown + 1).includes(got)
  }

/**
 * Below an injected slot `actual` may have rendered later than the unoptimised page, and so follow
 * other state. Until the root renders again, it need not show a change that Vue was not told of.
 */
export const awaitsRoot =
  (actual: Run, current: Run): Excuse =>
  ({ step, fact }) => {
    if (!fact.includes(`/${FAR}[`)) return false
    const rightAt = (step: number) => valueIn(current, { step, fact })
    for (let at = step; at > 0 && actual.rootUpdates[at] === actual.rootUpdates[at - 1]; at--) {
      const isTold = actual.untold[at] === actual.untold[at - 1]
      if (isTold && rightAt(at) !== rightAt(at - 1)) return false
      if (rightAt(at - 1) === valueIn(actual, { step, fact })) return true
    }
    return false
  }

/** The real template shows neither what the unoptimised page does, nor something fresher. */
export const isStaleInTemplate =
  (template: Run, plain: Run, current: Run): Excuse =>
  (difference) =>
    valueIn(template, difference) !== valueIn(plain, difference) &&
    !isFresher(template, plain, current)(difference)

/**
 * Since `actual` got its value the template has been stale, and has caught up in a step that changed
 * state. A slot follows what its last run read, and the two need not have run last in the same step.
 */
export const hasCaughtUpByChance =
  (actual: Run, template: Run, current: Run, steps: Step[]): Excuse =>
  (difference) => {
    const { fact } = difference
    for (let step = difference.step - 1; step > 0; step--) {
      const then = { step, fact }
      if (valueIn(actual, then) !== valueIn(actual, difference)) break
      const shown = valueIn(template, then)
      const movesOn = shown !== valueIn(template, { step: step + 1, fact })
      if (shown !== valueIn(current, then) && movesOn && changesState(steps[step]!)) return true
    }
    return false
  }

/**
 * The place is in a lone child, and the template has not rendered the tag around it since the last
 * change that Vue was not told of. The template's slot is lazy, and catches up when its component
 * happens to render. JSX evaluated the child with the tag, and cannot.
 */
export const isInStaleLoneChild =
  (template: Run): Excuse =>
  ({ step, fact }) =>
    [...fact.matchAll(/]/g)].some(({ index }) => {
      const made = template.pages[step]!.get(`${fact.slice(0, index + 1)}#data-made`)
      return Number(made) < template.untold[step]!
    })

/** Whether skipping left something out of date. Below an injected slot, no skip is needed for that. */
export const showsStale = (actual: Run, plain: Run, current: Run, step: number) =>
  differingFacts(actual.pages[step]!, current.pages[step]!).some(
    (fact) =>
      !isHistory(fact) &&
      (fact.includes(`/${FAR}[`) ||
        valueIn(actual, { step, fact }) !== valueIn(plain, { step, fact })),
  )
