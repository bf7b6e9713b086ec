/**
 * Names one version of a piece of JSX, among all of a dev server's: `17`, and after an edit `17.40`.
 * A mark that has gone never comes back.
 */
export type Mark = string

/** What the marks of all versions of a piece have in common. */
export function idIn(mark: Mark): number {
  return parseInt(mark)
}
