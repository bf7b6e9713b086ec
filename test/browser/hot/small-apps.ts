import { expect } from 'vitest'
import { createApp, type Files, type Setup } from './dev-server.ts'
import { openTab } from './tab.ts'

export const VUE =
  "import { KeepAlive, computed, defineComponent, onErrorCaptured, onMounted, onUpdated, reactive, ref } from 'vue'\n"
export const parent = (
  imports = "import Child from './Child.tsx'",
  content = '<Child />',
) => `${VUE}${imports}
export default defineComponent(() => {
  const n = ref(0)
  return () => <div><button id="parent" onClick={() => n.value++}>{n.value}</button><p id="out">${content}</p></div>
})`
/** A component that shows its content, and then how often it was clicked. */
export const counter = (id: string, content = '') => `defineComponent((_: object, { slots }) => {
  const n = ref(0)
  return () => <b id="${id}" onClick={() => n.value++}>${content}{slots.default?.()} {n.value}</b>
})`

export async function launch(setup: Setup, files: Files) {
  const app = await createApp(setup, { 'App.tsx': parent(), ...files })
  const tab = await openTab()
  await tab.open(app)
  const { page, errors } = tab
  const edit = (file: string, from: string, to: string) => tab.edit(app, file, from, to)
  const out = async () => (await page.locator('#out').allTextContents()).join()
  /** Also requires that the parent has kept its one click. */
  const shows = async (text: string) => {
    expect(await out()).toBe(text)
    expect(await page.textContent('#parent'), "the parent's state").toBe('1')
  }
  return { app, tab, page, errors, edit, out, shows }
}

/** Starts an app whose parent has been clicked once. */
export async function launchClicked(setup: Setup, files: Files) {
  const started = await launch(setup, files)
  await started.page.click('#parent')
  return started
}
