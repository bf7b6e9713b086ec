import { plugin } from '../integrations/eslint/plugin.ts'

export default plugin

// A config compiled to CommonJS reads `require(...).default`.
Object.defineProperty(plugin, 'default', { value: plugin })
