export { CompileError } from '../core/diagnostics.ts'
export { parseJSX, type ParseOptions, type RenderJSX } from '../interpreter/parse-jsx.ts'
