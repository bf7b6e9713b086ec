import { createRolldownPlugin } from '../integrations/bundlers/rollup.ts'

export type { Options } from '../integrations/transform/options.ts'
export default createRolldownPlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createRolldownPlugin, 'default', { value: createRolldownPlugin })
