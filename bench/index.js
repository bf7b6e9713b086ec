// Usage: npm run bench [-- section ...]
import { chunks, viteBuild } from './builds.js'
import { cold, coldBabel } from './cold.js'
import { loadCorpus } from './corpus.js'
import { coverage, validate } from './output.js'
import { packageSize } from './package-size.js'
import { plainOutput } from './plain-output.js'
import { scaling } from './scaling.js'
import { nuxtPage } from './server-nuxt.js'
import { serverRendering } from './server.js'
import { besideTypeScript, devServer, speed, vite } from './speed.js'
import { unoptimisedViews } from './views.js'
import { webpackBuilds } from './webpack.js'

const SECTIONS = {
  validate,
  cold,
  plainOutput,
  speed,
  besideTypeScript,
  vite,
  devServer,
  coldBabel,
  coverage,
  scaling,
  viteBuild,
  webpackBuilds,
  chunks,
  unoptimisedViews,
  packageSize,
  serverRendering,
  nuxtPage,
}
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)
const corpus = loadCorpus()
// The corpus has a few repeated attributes, which would be reported in every round.
console.warn = () => {}
const megabytes = corpus.reduce((sum, { source }) => sum + source.length, 0) / 1e6
console.log(`${corpus.length} files, ${megabytes.toFixed(2)} MB, Node ${process.version}`)
for (const name of chosen) await SECTIONS[name](corpus)
