export { CompileError } from './compiler/diagnostics.ts'
export { parseJSX, type ParseOptions, type RenderJSX } from './interpreter/parse-jsx.ts'
