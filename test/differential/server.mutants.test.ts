// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { withText } from './compilers.ts'
import type { Mutation } from './mutants.ts'
import { mutate } from './mutate.ts'
import { writesLike } from './server-html.ts'
import { SERVER_TRAPS, serverProgram } from './server-programs.ts'

const MUTANTS: Record<string, Record<string, Mutation>> = {
  'optimize/server/server-tree': {
    'a root': ['if (isRoot || !this', 'if (!this'],
    'the branches of a root': [`isRoot && expr.kind === 'if'`, 'false'],
    'a directive': ['|| directives.length > 0', ''],
    'a textarea': [`|| tag.name === 'textarea'`, ''],
    'content in a void element': ['isVoidTag(tag.name) && items.length > 0', 'false'],
    'v-html': ['innerHTML|', ''],
    'a scope id as a prop': ['data-v-.*|', ''],
    'a directive that reads children': ['= hasCustomDirective(vnode)', '= false'],
    'a hole in an outline': ['? HOLE : VALUE', '? VALUE : VALUE'],
    'a hole in a vnode': ['return holes.has(item) ?', 'return false ?'],
  },
  'runtime/server-page': {
    'a view that is called': ['view ? view.owner :', 'false ? view.owner :'],
    'slotted styles': [`+ '-s') >= 0`, `+ '-s') < -1`],
    'a slot rendered by hand': ['!!instance.vnode.children', 'false'],
  },
  'runtime/server-html': {
    'another scope id': ['|| written.scope !== page.scope', ''],
    'escaping in fixed text': ['page.escape(part)', 'part'],
    'escaping in a value': ['page.escape(value)', 'value'],
    'escaping in a class': ['page.escape(normalizeClass(value))', 'normalizeClass(value)'],
    'a list of styles': ['normalizeStyle(value) :', 'value :'],
    'another comment': [`&& value.children === 'v-if'`, ''],
    'a list that grows': ['items.length > 0', 'true'],
  },
}

const all = Object.entries(MUTANTS).flatMap(([file, mutations]) =>
  Object.entries(mutations).map(([name, mutation]) => ({ file, name, mutation })),
)

test.each(all)('ssr, $file: the HTML differs without: $name', async ({ file, mutation }) => {
  const [client, broken] = [withText(compile, true), await mutate(file, mutation, true, true)]
  let failure: unknown
  for (const jsx of SERVER_TRAPS) {
    const property = writesLike(client, broken, fc.constant(serverProgram(jsx)), ['vue'])
    failure ??= (await fc.check(property, { seed: 1, numRuns: 1, endOnFailure: true }))
      .errorInstance
  }
  expect(failure).toMatchObject({ code: 'ERR_ASSERTION' })
})
