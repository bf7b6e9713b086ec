import { createRspackPlugin } from '../integrations/bundlers/webpack.ts'

export type { Options } from '../integrations/transform/options.ts'
export default createRspackPlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createRspackPlugin, 'default', { value: createRspackPlugin })
