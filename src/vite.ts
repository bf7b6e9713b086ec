import { createVitePlugin } from './vite/plugin.ts'

export type { Options } from './vite/options.ts'
export default createVitePlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createVitePlugin, 'default', { value: createVitePlugin })
