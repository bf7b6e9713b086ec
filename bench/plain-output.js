import { gzipSync } from 'node:zlib'
import { load } from './contenders.js'
import { printTable } from './measure.js'

const SMALL = {
  filename: 'greeting.jsx',
  source: `import { defineComponent } from 'vue'
import Card from './Card'
export default defineComponent({
  render: () => <Card>Hello</Card>,
})`,
}

/** What the Babel plugin writes with no options, as it is: not minified, and with its helpers. */
export async function plainOutput(corpus) {
  const contenders = await load(/^Babel, (incumbent|ours|ours, development)$/)
  const sizeOf = (run) => corpus.reduce((sum, file) => sum + gzipSync(run(file).code).length, 0)
  const sizes = new Map(Object.entries(contenders).map(([name, run]) => [name, sizeOf(run)]))
  const rows = [...sizes].map(([name, size]) => [
    name,
    String(contenders[name](SMALL).code.split('\n').length),
    size / 1000,
    (size / sizes.get('Babel, incumbent')).toFixed(3),
  ])
  printTable(
    'Output of the Babel plugin',
    ['', 'small program, lines', 'corpus gzipped file by file, kB', 'over incumbent'],
    rows,
  )
}
