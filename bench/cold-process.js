// One contender in a fresh process. Each time is from before anything of it is loaded.
import Module from 'node:module'
import { CONTENDERS } from './contenders.js'
import { loadCorpus } from './corpus.js'

const [name, without] = process.argv.slice(2)
const corpus = loadCorpus()
console.warn = () => {}
// As where an optional dependency is not installed.
const resolve = Module._resolveFilename
Module._resolveFilename = (request, ...rest) =>
  resolve.call(Module, request === without ? `${request}-is-absent` : request, ...rest)

const start = performance.now()
if (!/^(Babel|compile)/.test(name)) await import('vite')
const vite = performance.now() - start
const run = await CONTENDERS[name]()
await run(corpus[0])
const first = performance.now() - start
for (const file of corpus.slice(1)) await run(file)
const all = performance.now() - start
console.log(JSON.stringify({ vite, first, all, memory: process.resourceUsage().maxRSS / 1024 }))
