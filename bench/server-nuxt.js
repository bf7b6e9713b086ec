// The first page of examples/nuxt with a longer list, beside copies of it, in one production build.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { median, printTable, shuffled } from './measure.js'
import { medianRatio } from './runtime/timing.js'

const example = join(import.meta.dirname, '../examples/nuxt')
// Inside the example, to find its packages.
const copy = join(example, '.cache/bench')
const read = (file) => readFileSync(join(example, file), 'utf8')

const PATHS = { template: '/template', 'ours, optimize': '/', ours: '/plain' }
const PLANTS = 100
const REQUESTS_A_TURN = 10
const WARM_UP_ROUNDS = 30

const unoptimised = (file) => `'use no optimize'\n${read(file).replaceAll('PlantRow', 'PlainRow')}`

const addedFiles = () => ({
  'nuxt.config.ts': read('nuxt.config.ts').replace('({', "({ nitro: { preset: 'node-listener' },"),
  'server/api/plants.ts': `export default defineEventHandler(() =>
    Array.from({ length: ${PLANTS} }, (_, price) => ({ name: 'Fern ' + price, price })))`,
  'app/pages/plain.tsx': unoptimised('app/pages/index.tsx'),
  'app/components/PlainRow.tsx': unoptimised('app/components/PlantRow.tsx'),
  'app/pages/template.vue': `<script setup>
    definePageMeta({ heading: 'Plants for sale' })
    const basket = useBasket()
    const search = ref('')
    const { data: plants } = await useFetch('/api/plants', { default: () => [] })
    const add = (name) => (basket.value[name] = (basket.value[name] ?? 0) + 1)
    </script>
    <template><section>
      <label>Search <input v-model="search" /></label>
      <ul><TemplateRow
        v-for="{ name, price } in plants.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()))"
        :key="name" :name="name" :price="price" @add="add(name)" /></ul>
    </section></template>`,
  'app/components/TemplateRow.vue': `<script setup lang="ts">
    defineProps<{ name: string; price: number }>()
    const emit = defineEmits<{ add: [] }>()
    </script>
    <template><li><b>{{ name }}</b> €{{ price }}<button @click="emit('add')">Add {{ name }}</button></li></template>`,
})

function build() {
  const run = (command, ...args) => execFileSync(command, args, { cwd: example, stdio: 'pipe' })
  run('npm', 'install', '--no-save', '--ignore-scripts', '--prefer-offline')
  rmSync(copy, { recursive: true, force: true })
  for (const part of ['app', 'server', 'package.json', 'tsconfig.json']) {
    cpSync(join(example, part), join(copy, part), { recursive: true })
  }
  for (const [file, text] of Object.entries(addedFiles())) writeFileSync(join(copy, file), text)
  run(process.execPath, 'node_modules/nuxt/bin/nuxt.mjs', 'build', copy)
  return import(pathToFileURL(join(copy, '.output/server/index.mjs')))
}

export async function nuxtPage() {
  const { listener } = await build()
  let spent = 0
  // Only the server's part of a request is timed.
  const server = createServer((request, response) => {
    const start = performance.now()
    response.on('prefinish', () => (spent += performance.now() - start))
    listener(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const get = async (path) =>
    (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text()
  try {
    const paths = Object.values(PATHS)
    const lists = new Set()
    for (const path of paths) {
      lists.add(/<ul>.*<\/ul>/s.exec(await get(path))[0].replace(/<!--.*?-->/g, ''))
    }
    if (lists.size > 1) throw new Error('The contenders give different HTML for the Nuxt page')
    const times = paths.map(() => [])
    for (let round = -WARM_UP_ROUNDS; round < Number(process.env.ROUNDS ?? 100); round++) {
      for (const index of shuffled([...paths.keys()])) {
        spent = 0
        for (let count = 0; count < REQUESTS_A_TURN; count++) await get(paths[index])
        if (round >= 0) times[index].push((spent * 1000) / REQUESTS_A_TURN)
      }
    }
    const [template, ...others] = times
    printTable(
      "A request to Nuxt: time over the template's",
      ['', 'template, µs', ...Object.keys(PATHS).slice(1)],
      [[`${PLANTS} plants`, median(template), ...others.map((own) => medianRatio(own, template))]],
    )
  } finally {
    server.close()
  }
}
