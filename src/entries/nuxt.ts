import { nuxtModule } from '../integrations/nuxt/module.ts'

export type { Options } from '../integrations/vite/options.ts'
export default nuxtModule

// Code compiled to CommonJS reads `require(...).default`.
Object.defineProperty(nuxtModule, 'default', { value: nuxtModule })
