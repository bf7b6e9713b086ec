import { createRollupPlugin } from '../integrations/bundlers/rollup.ts'

export type { Options } from '../integrations/transform/options.ts'
export default createRollupPlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createRollupPlugin, 'default', { value: createRollupPlugin })
