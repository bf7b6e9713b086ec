import type { SFCStyleCompileOptions, SFCStyleCompileResults } from 'vue/compiler-sfc'
import { Reporter } from '../../core/diagnostics.ts'
import { loadCompilerSfc } from '../../resolve-type/vue-resolver.ts'
import { CLAIMED, claim } from './requests.ts'

type PostcssPlugin = NonNullable<SFCStyleCompileOptions['postcssPlugins']>[number]

export interface Sheet {
  /** After any preprocessor. */
  css: string
  path: string
  query: string
  sourceMap: boolean
  /** Goes in front of the address in each `@import` that is left. */
  importPrefix?: string
}

/** The parts of PostCSS's tree in use here. */
interface Root {
  walkDecls(visit: (declaration: Declaration) => void): void
  walkAtRules(name: RegExp, visit: (rule: { params: string }) => void): void
}

interface Declaration {
  value: string
  source?: { start?: Position; end?: Position }
}

interface Position {
  offset: number
  line: number
  /** Counted from 1. */
  column: number
}

/** The address in an `@import`, unless it is on another server. */
const LOCAL_ADDRESS =
  /^(url\(\s*['"]?|['"])(?![a-z][a-z\d+.-]+:|\/\/|['"\s])([^'")]+?)(?=\s*['")])/i

/** Scopes a sheet to the importer that its query names. */
export function scopeSheet(sheet: Sheet): Pick<SFCStyleCompileResults, 'code' | 'map'> {
  const { css, path, query, sourceMap, importPrefix = '' } = sheet
  const reporter = new Reporter(css, path)
  const scope = CLAIMED.exec(query)?.[1]
  if (!scope) {
    throw reporter.error(
      'SCOPED_STYLE',
      null,
      'This sheet is asked for with "?scoped" where nothing gives it a scope.',
      `Write \`import '….css?scoped'\` in a .jsx or .tsx file, or in another that the option \`include\` takes. In a .vue file, write <style scoped src="…">.`,
    )
  }

  const prepare = (root: Root): void => {
    root.walkDecls((declaration) => refuseBinding(declaration, reporter))
    // Under webpack and Rspack, an imported sheet is a module of its own.
    root.walkAtRules(/^import$/i, (rule) => {
      rule.params = rule.params.replace(
        LOCAL_ADDRESS,
        (_, opening: string, address: string) => opening + importPrefix + claim(address, scope),
      )
    })
  }
  const { code, map, errors } = loadCompilerSfc(path).compileStyle({
    source: css,
    filename: path,
    id: `data-v-${scope}`,
    scoped: true,
    postcssPlugins: [{ postcssPlugin: 'vue3-jsx', Once: prepare } satisfies PostcssPlugin],
    postcssOptions: { map: sourceMap && { inline: false, annotation: false, prev: false } },
  })
  if (errors[0]) throw errors[0]
  return { code, map }
}

/**
 * Throws for `v-bind()`. Vue would make a custom property of it, which only a .vue file's script
 * sets.
 */
function refuseBinding({ value, source }: Declaration, reporter: Reporter): void {
  if (!/\bv-bind\s*\(/.test(value.replace(/(["']).*?\1/g, ''))) return
  const { start, end } = source ?? {}
  const loc = start && end && { start: { ...start, column: start.column - 1 }, end }
  throw reporter.error(
    'SCOPED_STYLE',
    { start: start?.offset, loc },
    'v-bind() in CSS works only in a .vue file.',
    "Write var(--color) here, and style={{ '--color': color }} on an element.",
  )
}
