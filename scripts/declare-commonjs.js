// `require()` of a plugin gives the function itself, which the generated declarations do not say.
import { readFileSync, writeFileSync } from 'node:fs'

const BUNDLERS = ['vite', 'nuxt', 'webpack', 'rspack', 'rsbuild', 'esbuild', 'rollup', 'rolldown']

for (const name of ['index', ...BUNDLERS]) {
  const file = new URL(`../dist/${name}.d.cts`, import.meta.url)
  const generated = readFileSync(file, 'utf8')
  const [exports, plugin] = /^export \{.* (\w+) as default.*\};$/m.exec(generated)
  writeFileSync(
    file,
    generated.replace(exports, `declare namespace ${plugin} { ${exports} }\nexport = ${plugin};`),
  )
}
