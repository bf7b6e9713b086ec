export { CompileError, type Diagnostic } from './compiler/diagnostics.ts'
export type { VueJSXPluginOptions } from './compiler/options.ts'
export { compile, type CompileOptions, type CompileResult, type SourceMap } from './text/compile.ts'
