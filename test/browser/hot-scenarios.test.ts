import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp } from './hot/dev-server.ts'
import { openTab } from './hot/tab.ts'

/** Each folder is an app. It must show what a reload shows after its edits, or a build if it has none. */
interface Scenario {
  /** A `from` of null writes the whole file. */
  edits?: [file: string, from: string | null, to: string][]
  /** What to click before the edits. The state that this makes must survive them. */
  click?: string
  clickAfter?: string
  /** An edit breaks the app, and a later one mends it. */
  passingErrors?: boolean
}

const home = join(import.meta.dirname, 'scenarios')

function readFiles(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  )
}

describe.each([
  { vite: 8, optimize: true },
  { vite: 8, optimize: false },
  { vite: 6, optimize: true },
] as const)('Vite $vite, optimize: $optimize', (setup) => {
  test.each(readdirSync(home))('%s', async (name) => {
    const files = readFiles(join(home, name))
    const scenario: Scenario = JSON.parse(files['scenario.json']!)
    const { edits = [], click, clickAfter, passingErrors } = scenario
    const [app, tab] = [await createApp(setup, files), await openTab()]

    async function play(opening: Promise<void>, changes: typeof edits = []) {
      await opening
      if (click) await tab.page.click(click)
      for (const [file, from, to] of changes) {
        if (passingErrors) tab.errors.length = 0
        await (from === null ? tab.save(app, file, to) : tab.edit(app, file, from, to))
      }
      if (clickAfter) await tab.page.click(clickAfter)
      return tab.shown()
    }

    const seen = await play(tab.open(app), edits)
    expect(seen).toEqual(await play(edits.length > 0 ? tab.open(app) : tab.openBuild(app)))
    expect(seen.errors).toEqual([])
    expect(seen.html).not.toBe('')
  })
})
