import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { printTable } from './measure.js'

/** In bytes, as npm counts the last build. */
export function unpackedSize() {
  const args = ['pack', '--dry-run', '--json', '--ignore-scripts', '--foreground-scripts=false']
  const [report] = JSON.parse(execFileSync('npm', args, { cwd: join(import.meta.dirname, '..') }))
  return report.unpackedSize
}

export function packageSize() {
  printTable('The installed package, without its dependencies', ['MB'], [[unpackedSize() / 1e6]])
}
