import { createRequire } from 'node:module'
import js from '@eslint/js'
import { Linter } from 'eslint'
import { Linter as Linter9 } from 'eslint9'
import typescript from 'typescript-eslint'
import vueJsx from '../../src/entries/eslint.ts'

const js9 = createRequire(import.meta.resolve('eslint9'))('@eslint/js')
const { recommended } = vueJsx.configs

function setUp(name: string, Kind: any, core: any, filename: string, configs: any[]) {
  const linter = new Kind()
  const withOwn = (more: object[]) => [core.configs.recommended, ...configs, ...more]
  return {
    name,
    core,
    linter,
    filename,
    isTypeScript: filename.endsWith('tsx'),
    lint: (source: string, ...more: object[]): any[] =>
      linter.verify(source, withOwn(more), filename),
    fix: (source: string, ...more: object[]): string =>
      linter.verifyAndFix(source, withOwn(more), filename).output,
  }
}

// typescript-eslint leaves `no-undef` to tsc.
const undef = { rules: { 'no-undef': 'error' } }
const typed = typescript.configs.recommended

export const linters = [
  setUp('ESLint 9', Linter9, js9, 'a.jsx', [recommended]),
  setUp('ESLint 10', Linter, js, 'a.jsx', [recommended]),
  setUp('ESLint 9, typescript-eslint', Linter9, js9, 'a.tsx', [recommended, ...typed, undef]),
  setUp('ESLint 10, typescript-eslint', Linter, js, 'a.tsx', [...typed, recommended, undef]),
]

/** The text that a message marks. */
export function marked(source: string, { line, column, endLine, endColumn }: any): string {
  const lines = source.replace(/^\ufeff/, '').split(/(?<=\n)/)
  const offset = (row: number, at: number) => lines.slice(0, row - 1).join('').length + at - 1
  return lines.join('').slice(offset(line, column), offset(endLine ?? line, endColumn ?? column))
}
