// Renders one compiled view for bench/server.js. It posts the HTML, and then times a turn for each message.
import { createRequire } from 'node:module'
import { parentPort, workerData } from 'node:worker_threads'

const MILLISECONDS_A_TURN = 40

const require = createRequire(import.meta.url)
const { createSSRApp } = require('vue')
const { renderToString } = require('vue/server-renderer')
const modules = {}
for (const [name, code] of workerData) {
  new Function('require', 'exports', code)((id) => modules[id] ?? require(id), (modules[name] = {}))
}

// Counting the bytes joins the string's pieces, as sending it would.
async function render() {
  const html = await renderToString(createSSRApp(modules.view.default))
  return { html, bytes: Buffer.byteLength(html) }
}

async function microsecondsEach() {
  const start = performance.now()
  let count = 0
  for (; performance.now() - start < MILLISECONDS_A_TURN; count++) await render()
  return ((performance.now() - start) * 1000) / count
}

parentPort.postMessage((await render()).html)
parentPort.on('message', async () => parentPort.postMessage(await microsecondsEach()))
