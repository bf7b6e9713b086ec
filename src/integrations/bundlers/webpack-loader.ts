// A file of its own in the build. The work comes in its options, so it loads no second compiler.
import type { LoaderContext } from 'webpack'

export type Loader = LoaderContext<LoaderOptions>
export type LoaderMap = Parameters<Loader['callback']>[2]

export interface LoaderOptions {
  /**
   * Does the loader's work, and gives nothing for a module that stays as it is. A worker does not
   * get it.
   */
  run?(loader: Loader, source: string, map: LoaderMap): { code: string; map: LoaderMap } | undefined
  /** The error for when `run` is missing, unless the module can do without us. */
  refusal?: string
}

/** Asks for the source as a Buffer, so that an asset keeps its bytes. */
export const raw = true

export default function load(this: Loader, source: Buffer, map: LoaderMap): void {
  const { run, refusal } = this.getOptions()
  if (!run && refusal) {
    // Rspack cannot show an error that is thrown in a worker.
    this.emitError(Object.assign(new Error(refusal), { stack: '' }))
    return this.callback(null, '')
  }
  const result = run?.(this, source.toString(), map)
  this.callback(null, result?.code ?? source, result ? result.map : map)
}
