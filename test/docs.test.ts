import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ERRORS, WARNINGS } from '../src/core/catalogue.ts'
import { babel, eachHost } from './support/hosts.ts'
import { root } from './support/runtime.ts'

const read = (page: string) => readFileSync(join(root, page), 'utf8')
const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
const atRoot = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md']

describe.each([...atRoot, ...manual.map((name) => `docs/${name}`)])('%s', (page) => {
  const text = read(page)

  test('its samples compile, and its links and paths lead somewhere', () => {
    const faults = []
    for (const [, language, sample] of text.matchAll(/```(jsx?|tsx|json)\n([^]*?)```/g)) {
      if (language === 'json') JSON.parse(sample!)
      for (const [, host] of language === 'json' ? [] : eachHost) {
        const { code, warnings } = host(
          // Only a bundler plugin takes such an import.
          sample!.replace("?scoped'", "'"),
          { optimize: true, scriptSetup: true },
          'sample.tsx',
        )
        babel(code, { parserOpts: { plugins: ['typescript'] } })
        faults.push(...warnings)
      }
    }
    const links = [...text.matchAll(/\]\((?!http)([^)#]+)/g)].map(([, link]) =>
      join(dirname(page), link!),
    )
    const headingsOf = (file: string) =>
      [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title!
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
    for (const [link, file, anchor] of text.matchAll(/\]\((?!http)([^)#]*)#([^)]+)/g)) {
      const target = file ? join(dirname(page), file) : page
      if (!headingsOf(target).includes(anchor!)) faults.push(link)
    }
    const paths = [...text.matchAll(/`((?:src|test|fixtures)\/[^`]+)`/g)].map(([, path]) => path!)
    expect([
      ...faults,
      ...[...links, ...paths].filter((path) => !existsSync(join(root, path))),
    ]).toEqual([])
  })
})

test('the errors page lists the catalogue', () => {
  const listed = [...read('docs/errors.md').matchAll(/^\| `([A-Z_\d]+)`/gm)].map(([, code]) => code)
  expect(listed.sort()).toEqual(Object.keys({ ...ERRORS, ...WARNINGS }).sort())
})
