export { createVitePlugin as default } from './vite/plugin.ts'
export type { Options } from './vite/options.ts'
