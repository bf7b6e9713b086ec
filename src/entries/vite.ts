import { createVitePlugin } from '../integrations/vite/plugin.ts'

export type { Options } from '../integrations/vite/options.ts'
export default createVitePlugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(createVitePlugin, 'default', { value: createVitePlugin })
