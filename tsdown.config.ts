import { defineConfig } from 'tsdown'

export default defineConfig([
  {
    entry: ['src/index.ts', 'src/compiler.ts', 'src/vite.ts', 'src/interpreter.ts'],
    format: ['esm', 'cjs'],
    platform: 'neutral',
    fixedExtension: true,
    dts: true,
    deps: { neverBundle: [/^node:/] },
    checks: { pluginTimings: false, legacyCjs: false },
  },
  // One file for a page with no bundler. It imports only `vue`.
  {
    entry: { 'interpreter.browser': 'src/interpreter.ts' },
    platform: 'browser',
    minify: true,
    dts: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    deps: { alwaysBundle: [/^(?!vue$)/], onlyBundle: false },
    checks: { pluginTimings: false },
  },
])
