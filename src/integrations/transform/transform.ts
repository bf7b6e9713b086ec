import type { Node, Program } from '@babel/types'
import { Reporter, type Diagnostic } from '../../core/diagnostics.ts'
import {
  resolveOptions,
  type OptionRule,
  type Options as CompilerOptions,
} from '../../core/options.ts'
import { compileFile, type CompileResult, type FileSettings } from '../../text/compile.ts'
import type { SourceFile } from '../../text/source-file.ts'
import { parseNatively } from '../native-parser/parse.ts'
import { mentionsScoped } from '../scoped-styles/requests.ts'
import { scopeScript } from '../scoped-styles/script.ts'
import { findDefinitions, markPure } from './components.ts'
import { filePattern } from './file-pattern.ts'
import { JSX_FILES } from './module-ids.ts'
import { BUNDLER_RULES, type Options } from './options.ts'

/** What a bundler asks for one module. */
export interface Request extends Omit<FileSettings, 'extend' | 'parseFast'> {
  ssr: boolean
  /** By the bundler's mode. The option `development` comes first. */
  development: boolean
  /** Where the bundler serves the runtime, if it does. The option `runtime` comes first. */
  sharedRuntime?: string
  /** Whether hot reload will compare the tree with an earlier one, which @babel/parser makes. */
  isEdit?: boolean
  /** Adds the bundler's own code, given the calls that define components. Default: `markPure`. */
  extend?(sourceFile: SourceFile<Program>, definitions: Node[]): void
}

/** The work that is the same under every bundler, Vite included. */
export interface Transform {
  /** The ids that `include` and `exclude` choose. */
  files: RegExp
  defineComponentName: string[]
  optionWarnings: Diagnostic[]
  compile(source: string, request: Request): CompileResult
}

export function createTransform(
  given: Options,
  rules: Record<string, OptionRule> = BUNDLER_RULES,
): Transform {
  const reporter = new Reporter()
  const options = resolveOptions(given, reporter, rules)
  const { include, exclude, defineComponentName = ['defineComponent'] } = given
  return {
    files: filePattern(include ?? JSX_FILES, exclude),
    defineComponentName,
    optionWarnings: reporter.warnings,
    compile(source, { ssr, development, sharedRuntime, extend = markPure, ...settings }) {
      const current: CompilerOptions = { ...options, ssr }
      current.development = given.development ?? development
      if (sharedRuntime && !given.runtime) current.runtimeModule = sharedRuntime
      const scopes = settings.scopesStyles && mentionsScoped(source)
      if (scopes) settings.depth = 'references'
      const extendFile = (sourceFile: SourceFile<Program>) => {
        const definitions = findDefinitions(sourceFile, defineComponentName)
        extend(sourceFile, definitions)
        if (scopes) scopeScript(sourceFile, definitions, settings.filename!)
      }
      const parseFast = settings.isEdit ? undefined : parseNatively
      return compileFile(source, { ...settings, extend: extendFile, parseFast }, current)
    },
  }
}
