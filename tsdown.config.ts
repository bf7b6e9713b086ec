import { minifySync } from 'rolldown/utils'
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

const BUNDLERS = ['vite', 'nuxt', 'webpack', 'rspack', 'rsbuild', 'esbuild', 'rollup', 'rolldown']

const NODE_ONLY = new Set(['index', 'eslint', ...BUNDLERS].map((name) => `${name}.mjs`))

// Where only Node.js runs an entry, `import` gets the code that `require` does. It loads faster, too.
const ONE_COPY: UserConfig['plugins'] = {
  name: 'one-copy',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' && file.fileName.endsWith('.mjs') ? file : [],
    )
    const needed = new Set(chunks.filter(({ isEntry }) => isEntry))
    for (const chunk of needed) {
      if (NODE_ONLY.has(chunk.fileName)) {
        chunk.code = `export { default } from './${chunk.name}.cjs'\n`
        continue
      }
      for (const other of chunks) if (chunk.imports.includes(other.fileName)) needed.add(other)
    }
    for (const chunk of chunks) if (!needed.has(chunk)) delete bundle[chunk.fileName]
  },
}

const LAZY_PARSER = '\0lazy-parser'

// The bundler plugins seldom need @babel/parser, and its top level is a twentieth of a cold build's compiling.
const PARSER_ON_FIRST_USE: UserConfig['plugins'] = {
  name: 'parser-on-first-use',
  resolveId: {
    order: 'pre',
    handler: (id, importer) =>
      id === '@babel/parser' && importer?.endsWith('parse.ts') ? LAZY_PARSER : null,
  },
  load(id) {
    if (id !== LAZY_PARSER) return null
    const lazy = (name: string) =>
      `export const ${name} = (source, options) => require('@babel/parser').${name}(source, options)`
    return ['parse', 'parseExpression'].map(lazy).join('\n')
  },
}

// Our own code stays readable, for the sake of stack traces.
const MINIFIED_PARSER: UserConfig['plugins'] = {
  name: 'minify-parser',
  // After `renderChunk`, Rolldown would lay the code out again.
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || file.name !== 'parser') continue
      file.code = minifySync(file.fileName, file.code, { compress: false }).code
    }
  },
}

// A parser shared with @babel/core runs about half as fast, once V8 has tuned it for both uses.
const WITH_OWN_PARSER: UserConfig = {
  ...NODE,
  inputOptions: { resolve: { mainFields: ['main'] } },
  deps: { ...NODE.deps, alwaysBundle: ['@babel/parser'], onlyBundle: ['@babel/parser'] },
  outputOptions: { codeSplitting: { groups: [{ name: 'parser', test: /@babel[\\/]parser/ }] } },
  plugins: [PARSER_ON_FIRST_USE, MINIFIED_PARSER, ONE_COPY],
}

const BUNDLED = [
  '@babel/parser',
  '@babel/code-frame',
  '@babel/helper-validator-identifier',
  '@vue/shared',
  'js-tokens',
  'picocolors',
]

export default defineConfig([
  // With a copy of the compiler to itself, it is one file, and V8 tunes it for Babel's nodes alone.
  { ...NODE, entry: 'src/index.ts', copy: 'src/types', plugins: ONE_COPY },
  { ...NODE, entry: 'src/entries/runtime.ts' },
  // These share the parser and the compiler, as chunks.
  {
    ...WITH_OWN_PARSER,
    entry: ['compiler', 'interpreter', 'eslint', ...BUNDLERS].map(
      (name) => `src/entries/${name}.ts`,
    ),
  },
  { ...NODE, entry: 'src/integrations/bundlers/webpack-loader.ts', format: 'cjs', dts: false },
  {
    ...NODE,
    entry: { 'scoped-loader': 'src/integrations/scoped-styles/webpack-loader.ts' },
    format: 'cjs',
    dts: false,
  },
  // What runs in the browser for hot reload. Each is one file, since Vite's is served as a virtual module.
  ...['vite', 'webpack'].map((name): UserConfig => ({
    ...NODE,
    entry: { [`${name}-client`]: `src/integrations/hot/client/${name}.ts` },
    format: 'esm',
    dts: false,
  })),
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
