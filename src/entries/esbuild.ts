import { createEsbuildPlugin } from '../integrations/bundlers/esbuild.ts'

export type { Options } from '../integrations/transform/options.ts'
export default createEsbuildPlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createEsbuildPlugin, 'default', { value: createEsbuildPlugin })
