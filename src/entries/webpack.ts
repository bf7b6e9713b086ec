import { createWebpackPlugin } from '../integrations/bundlers/webpack.ts'

export type { Options } from '../integrations/transform/options.ts'
export default createWebpackPlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createWebpackPlugin, 'default', { value: createWebpackPlugin })
