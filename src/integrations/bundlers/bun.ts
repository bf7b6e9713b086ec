import { readFileSync } from 'node:fs'
import { formatDiagnostic } from '../../core/diagnostics.ts'
import { SCOPED_SHEET } from '../../syntax/scoped-imports.ts'
import { isDevelopment } from '../transform/mode.ts'
import type { Options } from '../transform/options.ts'
import { toLoaded, type Loaded } from './loaded.ts'
import { SCRIPTS, unscopedSheet, type ModuleCompiler } from './plugin.ts'

/** The part of esbuild's interface that Bun gives to plugins. */
export interface BunBuild {
  /** Absent in `Bun.plugin`. */
  config?: { define?: Record<string, string>; sourcemap?: string | boolean }
  onResolve(where: { filter: RegExp }, resolve: (request: { importer: string }) => never): void
  onLoad(
    where: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Loaded,
  ): void
}

/** Whether Bun is the bundler. esbuild itself may be running on Bun. */
export function isBun(build: object): build is BunBuild {
  return 'Bun' in globalThis && !(build as { esbuild?: { version?: string } }).esbuild?.version
}

export function setUpBun(build: BunBuild, modules: ModuleCompiler, given: Options): void {
  const { define, sourcemap = 'none' } = build.config ?? {}
  build.onResolve({ filter: SCOPED_SHEET }, ({ importer }) => {
    throw unscopedSheet(importer)
  })
  // At run time, a plugin cannot decline a file that has passed its filter.
  const filter = new RegExp(`^(?=.*${SCRIPTS.source})${modules.files.source}`, modules.files.flags)
  // Not async, or `require()` could not load the file.
  build.onLoad({ filter, namespace: 'file' }, ({ path }) => {
    const result = modules.compile(readFileSync(path, 'utf8'), path, {
      ssr: given.ssr ?? false,
      development: isDevelopment(define),
      sourceMap: Boolean(sourcemap) && sourcemap !== 'none',
    })
    for (const warning of result.warnings) console.warn(formatDiagnostic(warning))
    return toLoaded(result, path)
  })
}
