import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { ParserOptions, PluginItem, TransformOptions } from '@babel/core'
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import { manipulateOptions, parserOverride } from '../../babel/parsing.ts'
import { Reporter } from '../../core/diagnostics.ts'
import type { SourceMap } from '../../text/compile.ts'

export interface Transformed {
  code: string
  map: SourceMap | null
}

/** Runs the user's Babel plugins. JSX and TypeScript stay, and so do the lines of the code. */
export function runUserPlugins(code: string, id: string, plugins: unknown[]): Promise<Transformed> {
  return runBabel('babelPlugins', code, id, { plugins: plugins as PluginItem[], retainLines: true })
}

export async function stripTypes(code: string, id: string, options: object): Promise<Transformed> {
  const plugin = await load<PluginItem>('tsTransform', '@babel/plugin-transform-typescript')
  return runBabel('tsTransform', code, id, { plugins: [[plugin, options]] })
}

export function isTypeScript(id: string): boolean {
  return /\.[cm]?tsx?(\?|&|$)/.test(id)
}

async function runBabel(
  option: string,
  code: string,
  id: string,
  options: TransformOptions,
): Promise<Transformed> {
  const babel = await load<typeof import('@babel/core')>(option, '@babel/core')
  const syntax: NonNullable<ParserOptions['plugins']> = /\.[cm]?ts$/.test(id) ? [] : ['jsx']
  if (isTypeScript(id)) syntax.push('typescript')
  const acceptDecorators = {
    // Last in the list, so that a plugin of the user's can choose the flavour.
    manipulateOptions(_: unknown, parser: { plugins: unknown[] }): void {
      if (!parser.plugins.flat().some((name) => /^decorators/.test(String(name)))) {
        parser.plugins.push('decorators-legacy')
      }
    },
    visitor: {},
  }
  const explainSlips = { manipulateOptions, parserOverride }
  const result = await babel.transformAsync(code, {
    ...options,
    plugins: [...options.plugins!, () => acceptDecorators, () => explainSlips],
    filename: id,
    babelrc: false,
    configFile: false,
    sourceMaps: true,
    sourceFileName: id,
    parserOpts: { plugins: syntax },
  })
  return { code: result!.code!, map: result!.map as SourceMap }
}

/**
 * Imports a package for an option. Looks in the project first, where a strict package manager
 * hides it from us. The TypeScript transform is no peer dependency, because npm would pick a major
 * that the project's Babel refuses.
 */
async function load<Module>(option: string, name: string): Promise<Module> {
  try {
    const module = (await import(/* @vite-ignore */ inProject(name) ?? name)) as {
      default?: Module
    }
    return module.default ?? (module as Module)
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw error
    throw new Reporter().error('MISSING_PACKAGE', null, option, name)
  }
}

function inProject(name: string): string | undefined {
  try {
    return pathToFileURL(createRequire(resolve('package.json')).resolve(name)).href
  } catch {
    return undefined
  }
}

/** The result of a second step, with a map that leads through the first one. */
export function chain(first: Transformed, { code, map }: Transformed): Transformed {
  if (!first.map || !map) return { code, map: null }
  const earlier = decode(first.map.mappings)
  const lines = decode(map.mappings).map((segments) =>
    segments.flatMap(([column, , line = -1, from = 0]): SourceMapSegment[] => {
      const origin = earlier[line]?.findLast((segment) => segment[0] <= from)
      return origin && origin.length > 1 ? [[column, 0, origin[2]!, origin[3]!]] : []
    }),
  )
  return { code, map: { ...first.map, names: [], mappings: encode(lines) } }
}
