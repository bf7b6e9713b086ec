import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { root } from './runtime.ts'

/** A throwaway project. It lies inside the checkout, so that it finds the installed packages. */
export function createProject(files: Record<string, string>) {
  mkdirSync(join(root, '.cache'), { recursive: true })
  const folder = mkdtempSync(join(root, '.cache/project-'))
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  for (const [name, text] of Object.entries(files)) write(name, text)
  // Rspack writes to its cache after it has closed, and `rmSync` retries without listing again.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }))
  const edit = (name: string, from: string, to: string) => {
    const text = readFileSync(join(folder, name), 'utf8')
    if (!text.includes(from)) throw new Error(`${name} has no ${from}`)
    write(name, text.replace(from, to))
  }
  return { folder, edit }
}
