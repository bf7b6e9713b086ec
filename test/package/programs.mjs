// Runs the fixtures and cases, copied to ./programs, on the Babel that is installed here.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { transformAsync } from '@babel/core'
import { JSDOM } from 'jsdom'

const { window } = new JSDOM('', { pretendToBeVisual: true })
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis) || /Event$/.test(name))
    Object.defineProperty(globalThis, name, { get: () => window[name] })
}
const { createApp, nextTick } = await import('vue')
console.warn = (message) => assert.doesNotMatch(message, /Vue warn/)

globalThis.mount = (component, configure) => {
  const el = document.body.appendChild(document.createElement('div'))
  const app = createApp(component)
  configure?.(app)
  const type = (selector, value, event = 'input') =>
    Object.assign(el.querySelector(selector), { value }).dispatchEvent(new Event(event))
  return {
    el,
    vm: app.mount(el),
    html: () => el.innerHTML.replace(/<!--.*?-->/g, ''),
    click: (selector) => nextTick(void el.querySelector(selector).click()),
    type: (...args) => nextTick(void type(...args)),
  }
}

const names = readdirSync('programs', { recursive: true }).filter((name) => /\.[jt]sx$/.test(name))
for (const name of names) {
  const filename = `programs/${name}`
  const source = readFileSync(filename, 'utf8')
  const header = (key) =>
    new Function(`return ${new RegExp(`^// ${key}: (.*)$`, 'm').exec(source)?.[1]}`)()
  for (const optimize of [false, true]) {
    const plugins = [['babel-plugin-vue3-jsx', { optimize, ...header('options') }]]
    const compiling = transformAsync(source, {
      filename,
      configFile: false,
      plugins,
      presets: ['@babel/preset-typescript'],
    })
    if (header('error')) await assert.rejects(compiling, header('error'))
    else {
      writeFileSync(`${filename}.${optimize}.mjs`, (await compiling).code)
      await (await import(`./${filename}.${optimize}.mjs`)).default()
      document.body.innerHTML = ''
    }
  }
}
assert.ok(names.length > 100)
console.log(`${names.length} programs ran`)
