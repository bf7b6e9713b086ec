// What the playground and its preview's frame tell each other.

/** Lines count from 1, and columns from 0. */
export interface Position {
  line: number
  column: number
}

/** Starts the program. The frame gets one in its life. */
export interface Start {
  vue: string
  code: string
  timeLimitSeconds: number
}

export interface Report {
  /** An `export` is an error in the default export, and a `timeout` one that more time may cure. */
  kind: 'error' | 'export' | 'timeout' | 'warning' | 'note'
  message: string
  /** The calls in `Start.code` that led to it, innermost first. */
  calls: Position[]
}

/** The global variable through which the program reaches its `Hooks`. */
export const HOOKS = '__playground'

/** The functions that `instrument` makes the program call. */
export interface Hooks {
  /** Before a loop. Gives the time, for `turn`. */
  enterLoop(): number
  /** On each turn of a loop. Throws if it seems endless. */
  turn(enteredAt: number): void
  /** On each call of a function. Throws if the calls seem endless. */
  call(): void
  /** Notes where a value is thrown or rejected, and returns it. */
  thrown(value: unknown): unknown
  /** Wraps the argument of `new Promise`, to note where it rejects. */
  executor(executor: unknown): unknown
  /** Stands in for `import()`. */
  import(specifier: unknown): Promise<unknown>
}

export const cannotImport = (specifier: string): string =>
  `Cannot import "${specifier}": the playground has only the package "vue", and no other files.`
