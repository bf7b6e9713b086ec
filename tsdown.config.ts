import { defineConfig, type UserConfig } from 'tsdown'

const ENTRIES = ['src/index.ts', 'src/compiler.ts', 'src/vite.ts', 'src/interpreter.ts']
const NODE: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  fixedExtension: true,
  dts: true,
  treeshake: { moduleSideEffects: false },
  deps: { neverBundle: [/^node:/] },
  checks: { pluginTimings: false, legacyCjs: false },
}

export default defineConfig([
  // One file for each entry, so that it loads only its own dependencies.
  ...ENTRIES.map((entry): UserConfig => ({ ...NODE, entry })),
  // One file for a page with no bundler. It imports only `vue`.
  {
    entry: { 'interpreter.browser': 'src/interpreter.ts' },
    platform: 'browser',
    minify: true,
    copy: 'src/types',
    dts: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    deps: { alwaysBundle: [/^(?!vue$)/], onlyBundle: false },
    checks: { pluginTimings: false },
  },
])
