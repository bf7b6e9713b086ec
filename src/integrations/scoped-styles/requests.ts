import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'

/** The query that the compiler makes of `?scoped`. Nuxt adds a second "?" after it. */
export const CLAIMED = /[?&]scoped-by=([\da-f]{8})\b/
/** That, or a `?scoped` that the compiler has not seen. A .vue file's `<style scoped>` is not ours. */
export const SCOPED_QUERY = /\?(?!vue&)(.*&)?scoped(-by=|&|$)/

/** Whether a source may import a scoped sheet, without a parse. */
export function mentionsScoped(source: string): boolean {
  return source.includes('?scoped') || source.includes('&scoped')
}

/** Adds an importer's scope to a request, so that its copy of the sheet is a module of its own. */
export function claim(request: string, scope: string): string {
  return `${request}${request.includes('?') ? '&' : '?'}scoped-by=${scope}`
}

/**
 * A file's scope: a hash of its package's name and its path there, which every build and machine
 * agree on.
 */
export function scopeOf(file: string): string {
  const path = resolve(file)
  const folder = packageAround(dirname(path))
  const name = folder && nameOf(folder)
  const inPackage = relative(folder ?? '', path).replaceAll('\\', '/')
  return createHash('sha256').update(`${name}/${inPackage}`).digest('hex').slice(0, 8)
}

function packageAround(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageAround(dirname(folder))
}

function nameOf(folder: string): string | undefined {
  // `trim` also drops a byte order mark.
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8').trim()
  return (JSON.parse(manifest) as { name?: string }).name
}
