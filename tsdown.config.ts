import { defineConfig, type UserConfig } from 'tsdown'

const NODE: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  fixedExtension: true,
  dts: true,
  treeshake: { moduleSideEffects: false },
  deps: { neverBundle: [/^node:/] },
  checks: { pluginTimings: false, legacyCjs: false },
}

// A parser shared with @babel/core runs about half as fast, once V8 has tuned it for both uses.
const WITH_OWN_PARSER: UserConfig = {
  ...NODE,
  inputOptions: { resolve: { mainFields: ['main'] } },
  deps: { ...NODE.deps, alwaysBundle: ['@babel/parser'], onlyBundle: ['@babel/parser'] },
}

const BUNDLERS = ['vite', 'nuxt', 'webpack', 'rspack', 'rsbuild', 'esbuild', 'rollup', 'rolldown']

const BUNDLED = [
  '@babel/parser',
  '@babel/code-frame',
  '@babel/helper-validator-identifier',
  '@vue/shared',
  'js-tokens',
  'picocolors',
]

// One file for each entry, so that it loads only its own dependencies.
export default defineConfig([
  { ...NODE, entry: 'src/index.ts', copy: 'src/types' },
  { ...NODE, entry: 'src/entries/interpreter.ts' },
  { ...NODE, entry: 'src/entries/runtime.ts' },
  { ...NODE, entry: 'src/entries/eslint.ts' },
  { ...WITH_OWN_PARSER, entry: 'src/entries/compiler.ts' },
  // These share the transform, as a chunk.
  { ...WITH_OWN_PARSER, entry: BUNDLERS.map((name) => `src/entries/${name}.ts`) },
  // What the webpack plugin gives the page for hot reload.
  {
    ...NODE,
    entry: { 'webpack-page': 'src/integrations/hot/page/webpack.ts' },
    format: 'esm',
    dts: false,
  },
  // For a page with no bundler. It imports only `vue`.
  {
    entry: { 'interpreter.browser': 'src/entries/interpreter.ts' },
    platform: 'browser',
    minify: true,
    dts: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    deps: { alwaysBundle: [/^(?!vue$)/], onlyBundle: BUNDLED },
    copy: BUNDLED.map((name) => ({
      from: `node_modules/${name}/LICENSE`,
      to: `dist/licenses/${name}`,
    })),
    checks: { pluginTimings: false },
  },
])
