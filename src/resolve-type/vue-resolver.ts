import type * as Sfc from 'vue/compiler-sfc'

export type VueResolver = typeof Sfc

/**
 * Loads `vue/compiler-sfc` as the compiled file would see it, or else as the working directory
 * does. It goes through `process` so that this module imports nothing from Node.
 */
export function loadVueResolver(filename: string | undefined): VueResolver {
  const modules = globalThis.process?.getBuiltinModule?.('module')
  if (!modules) throw new Error('this is not Node.js 20.16 or later')
  const { resolve } = process.getBuiltinModule('path')
  const load = (from: string) => modules.createRequire(from)('vue/compiler-sfc') as VueResolver
  try {
    return load(resolve(filename ?? 'input'))
  } catch {
    return load(resolve('input'))
  }
}

/** For types in neighbouring files, which should not need TypeScript installed. */
export function nodeFileSystem(): Sfc.SimpleTypeResolveOptions['fs'] {
  const fs = builtInFileSystem()
  if (!fs) return undefined
  return {
    fileExists: (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
    readFile: (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined),
    realpath: (file) => fs.realpathSync(file),
  }
}

function builtInFileSystem(): typeof import('node:fs') | undefined {
  return globalThis.process?.getBuiltinModule?.('fs')
}

const lastModified = new Map<string, number>()

/** Vue keeps parsed type files for the life of the process, which outlasts edits in watch mode. */
export function forgetChangedFiles(resolver: VueResolver): void {
  for (const [file, time] of lastModified) {
    if (modifiedTime(file) === time) continue
    resolver.invalidateTypeCache(file)
    lastModified.delete(file)
  }
}

export function rememberFile(file: string): void {
  if (!lastModified.has(file)) lastModified.set(file, modifiedTime(file))
}

function modifiedTime(file: string): number {
  return builtInFileSystem()?.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0
}
