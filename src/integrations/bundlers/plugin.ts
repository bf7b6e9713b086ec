import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from 'unplugin'
import { CompileError, Reporter, type Diagnostic } from '../../core/diagnostics.ts'
import { normalizePath } from '../transform/file-pattern.ts'
import { isSFCScript, withoutQuery } from '../transform/module-ids.ts'
import type { Request, Transform } from '../transform/transform.ts'

export const NAME = 'vue3-jsx'

export type Context = UnpluginBuildContext & UnpluginContext

/** What differs between the bundlers. */
export interface Bundler {
  /** The scripts among the files that a wide `include` takes. */
  scripts: RegExp
  /** The other scripts that it wants to see, and what it makes of them. No line may move. */
  others?: {
    files: RegExp
    transform(context: Context, source: string, id: string): string | undefined
  }
  /** Whether the module is imported for its text or its address, where its id does not say so. */
  isAsset?(context: Context): boolean
  request(context: Context, id: string): Omit<Request, 'filename' | 'onTypeFile'>
  warn(context: Context, warning: Diagnostic, id: string, source: string): void
  fail(context: Context, error: Diagnostic, id: string, source: string): void
}

/** vue-loader asks for `App.vue?vue&type=script&lang=tsx`, where others end with `lang.tsx`. */
const SCRIPT_LANGUAGE = /(\?vue&type=script\b.*)&lang=(\w+)(.*)/
/** A script that is imported for its text or its address. */
const ASSET = /[?&](raw|url)(&|$)/

export function createPlugin(transform: Transform, bundler: Bundler): UnpluginOptions {
  const { others } = bundler
  const optionWarnings = [...transform.optionWarnings]
  return {
    name: NAME,
    transform: {
      filter: { id: [transform.files, SCRIPT_LANGUAGE, ...(others ? [others.files] : [])] },
      handler(source, requested) {
        const id = normalizePath(requested).replace(SCRIPT_LANGUAGE, '$1$3&lang.$2')
        if (!bundler.scripts.test(id) || ASSET.test(id) || bundler.isAsset?.(this)) return
        if (!transform.files.test(id)) {
          return others?.files.test(id) ? others.transform(this, source, id) : undefined
        }
        try {
          const { code, map, warnings } = transform.compile(source, {
            filename: isSFCScript(id) ? id : withoutQuery(requested),
            onTypeFile: (file) => this.addWatchFile(file),
            ...bundler.request(this, id),
          })
          // Not every bundler lets a plugin warn before it is given a module.
          for (const warning of [...optionWarnings.splice(0), ...warnings]) {
            bundler.warn(this, warning, requested, source)
          }
          return { code, map }
        } catch (error) {
          if (!(error instanceof CompileError)) throw error
          bundler.fail(this, error.diagnostic, requested, source)
        }
      },
    },
  }
}

/** `resolveType` would silently find nothing. */
export function refuseResolveType(stripper: string, advice: string): never {
  const given = `on beside ${stripper}, which strips the types before we see them`
  throw new Reporter().error('INVALID_OPTION', null, 'resolveType', advice, given)
}

export const SCRIPTS = /\.[cm]?[jt]sx?(\?|$)/
