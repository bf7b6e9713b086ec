import type * as Sfc from 'vue/compiler-sfc'

export type VueResolver = typeof Sfc

/**
 * Loads `vue/compiler-sfc` as the compiled file would see it, or else as the working directory
 * does. It goes through `process` so that this module imports nothing from Node.
 */
export function loadCompilerSfc(filename: string | undefined): VueResolver {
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

/**
 * The reason to report for an error. Vue's resolver calls TypeScript's JavaScript API, which
 * version 7 does not have.
 */
export function reasonFor({ message }: Error): string {
  if (!message.includes('findConfigFile is not a function')) return message
  return 'types from a package or a tsconfig path need typescript 5 or 6 installed, not 7'
}

/**
 * File access for Vue's resolver, so that types in neighbouring files need no TypeScript
 * installed.
 */
export function nodeFileSystem(): Sfc.SimpleTypeResolveOptions['fs'] {
  const fs = builtInFileSystem()
  if (!fs) return undefined
  // TypeScript looks for a single-file component under this name.
  const onDisk = (file: string): string => file.replace(/(?<!\.d)\.vue\.ts$/, '.vue')
  const fileExists = (file: string): boolean =>
    fs.existsSync(onDisk(file)) && fs.statSync(onDisk(file)).isFile()
  return {
    fileExists,
    readFile: (file) => (fileExists(file) ? fs.readFileSync(onDisk(file), 'utf8') : undefined),
    realpath: (file) => (fs.existsSync(file) ? fs.realpathSync(file) : file),
  }
}

function builtInFileSystem(): typeof import('node:fs') | undefined {
  return globalThis.process?.getBuiltinModule?.('fs')
}

const IMPORTS = /\b(from\s*|import\s*\(\s*)['"]/

const remembered = new Map<string, { time: number; importsOthers: boolean }>()

/**
 * Drops from Vue's cache the type files that may have changed. Vue keeps parsed type files for the
 * life of the process, which outlasts edits in watch mode. With each, it keeps what it has found
 * in the files that this one imports, and does not name them again.
 */
export function forgetUnsureFiles(resolver: VueResolver): void {
  for (const [file, { time, importsOthers }] of remembered) {
    if (!importsOthers && modifiedTime(file) === time) continue
    resolver.invalidateTypeCache(file)
    remembered.delete(file)
  }
}

export function rememberFile(file: string): void {
  if (remembered.has(file)) return
  // A package's files are large, and are seldom edited.
  const text = file.includes('/node_modules/') ? '' : nodeFileSystem()?.readFile(file)
  remembered.set(file, { time: modifiedTime(file), importsOthers: IMPORTS.test(text ?? '') })
}

function modifiedTime(file: string): number {
  return builtInFileSystem()?.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0
}
