// One contender in a fresh process: time to the first file, time for all, and peak memory.
import { CONTENDERS } from './contenders.js'
import { loadCorpus } from './corpus.js'

const corpus = loadCorpus()
console.warn = () => {}
const start = performance.now()
const run = await CONTENDERS[process.argv[2]]()
await run(corpus[0])
const first = performance.now() - start
for (const file of corpus.slice(1)) await run(file)
console.log(
  JSON.stringify([first, performance.now() - start, process.resourceUsage().maxRSS / 1024]),
)
