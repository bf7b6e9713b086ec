export { CompileError, type Diagnostic, type Fix } from '../core/diagnostics.ts'
export type { VueJSXPluginOptions } from '../core/options.ts'
export {
  compile,
  type CompileOptions,
  type CompileResult,
  type SourceMap,
} from '../text/compile.ts'
