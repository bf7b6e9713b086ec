/** A message in the list under the editor. One with a line is marked in the source too. */
export interface Problem {
  severity: 'error' | 'warning'
  message: string
  /** Counts from 1. */
  line?: number
  /** Counts from 0. */
  column?: number
}
