/** `npm test` takes a tenth of the long runs. `LONG=1`, which .ci/run sets, takes them whole. */
const SHARE = process.env.LONG ? 1 : 10

export const seed = Number(process.env.SEED ?? 1)

/** How many programs a property draws, given the count of a long run. */
export function programCount(long: number): number {
  return Number(process.env.PROGRAMS ?? Math.ceil(long / SHARE))
}

/** The items to run of a long list. `SEED` chooses which. */
export function shareOf<Item>(items: Item[]): Item[] {
  return items.filter((_, index) => (index + seed) % SHARE === 0)
}
