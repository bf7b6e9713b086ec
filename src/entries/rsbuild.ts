import { createRsbuildPlugin } from '../integrations/bundlers/rsbuild.ts'

export type { Options } from '../integrations/transform/options.ts'
export default createRsbuildPlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createRsbuildPlugin, 'default', { value: createRsbuildPlugin })
