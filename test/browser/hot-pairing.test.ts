import { describe, expect, test } from 'vitest'
import { createApp } from './hot/dev-server.ts'
import { formApp, useForm } from './hot/forms.ts'
import { clickNew } from './hot/programs.ts'
import { counter, launch, parent, VUE } from './hot/small-apps.ts'
import { openTab, type Tab } from './hot/tab.ts'

const [A, B, C] = ['a', 'b', 'c'].map((id) => `<User id="${id}" />`) as [string, string, string]
const TEXT = '<input id="a" v-model={form.a} />'
const CHECKBOX = '<input id="ok" type="checkbox" v-model={form.ok} />'

/** The view before and after the edit, and the components that are to start anew. */
type Case = [before: string, after: string, remounted?: string]

const shortened = (view: string, remounted?: string): Case => [
  view.replace('LIST', "['a', 'b']"),
  view.replace('LIST', "['a', 'b'].slice(1)"),
  remounted,
]

const CASES: Record<string, Case> = {
  'v-model is added': ['<input id="a" />', TEXT],
  'v-model is removed': [TEXT, '<input id="a" />'],
  'v-model gets a modifier': [TEXT, TEXT.replace('v-model', 'v-model_trim')],
  'v-model gets a modifier in a list': [TEXT, TEXT.replace('form.a', "[form.a, ['trim']]")],
  'v-model gets another target': [TEXT, TEXT.replace('form.a', 'form.b')],
  'a checkbox comes above a text field': [TEXT, CHECKBOX + TEXT],
  'a text field becomes a checkbox': [TEXT, CHECKBOX],
  'a helper is given another type': ["{field('ok')}", "{field('ok', 'checkbox')}"],
  'a helper’s checkbox comes first': ["{field('a')}", "{field('ok', 'checkbox')}{field('a')}"],
  'a radio gets the value of its model': [
    '<input type="radio" value="x" v-model={form.c} />',
    '<input type="radio" value="" v-model={form.c} />',
  ],
  'a checkbox gets a true-value': [
    '<input type="checkbox" v-model={form.c} />',
    '<input type="checkbox" true-value="" v-model={form.c} />',
  ],
  'a list without keys loses its first row': shortened('{LIST.map((id) => <User id={id} />)}', 'b'),
  'a list keyed by index does': shortened('{LIST.map((id, at) => <User key={at} id={id} />)}', 'b'),
  'a keyed list does': shortened('{LIST.map((id) => <User key={id} id={id} />)}'),
  'a v-for without keys does': shortened('<User v-for={id in LIST} id={id} />', 'b'),
  'a v-for keyed by index does': shortened(
    '<User v-for={(id, at) in LIST} key={at} id={id} />',
    'b',
  ),
  'a keyed v-for does': shortened('<User v-for={id in LIST} key={id} id={id} />'),
  'v-show is removed': ['<b v-show={form.no}>b</b>', '<b>b</b>'],
  'v-show is removed from a component': [A.replace('/>', 'v-show={form.no} />'), A, 'a'],
  'v-html takes the place of children': ['<b><i>i</i></b>', '<b v-html="<u>u</u>" />'],
  'a directive that acts at the mount is added': ['<b />', '<b v-mark="x" />'],
  'its value is edited': ['<b v-mark="x" />', '<b v-mark="y" />'],
  'the first child is deleted': [A + B, B],
  'a child comes between two': [A + C, A + B + C, 'b'],
  'children change places': [A + B + C, C + A + B],
  'one child goes and another is edited': [A + B, '<User id="b" note="new" />'],
  'a child gets a prop': [A + B, A + '<User id="b" note="new" />'],
  'a child becomes conditional': [A + B, `{form.yes && ${A}}${B}`],
  'a hidden child is deleted': [`{form.no && ${A}}${B}`, B],
  'the branches of a condition change places': [
    `{form.yes ? ${A} : ${B}}`,
    `{form.yes ? ${B} : ${A}}`,
    'b',
  ],
  'a v-if is deleted above another': [
    '<User id="a" v-if={form.yes} /><User id="b" v-if={form.yes} />',
    '<User id="b" v-if={form.yes} />',
  ],
  'the first call of a helper is deleted': ["{user('a')}{user('b')}", "{user('b')}"],
  'the first of two lists is deleted': [
    "{['a'].map((id) => <User id={id} />)}{['b', 'c'].map((id) => <User id={id} />)}",
    "{['b', 'c'].map((id) => <User id={id} />)}",
  ],
  'each row of a list gets a child': [
    "{['a', 'b'].map((id) => <s key={id}><User id={id} /></s>)}",
    "{['a', 'b'].map((id) => <s key={id}><User id={id + 2} /><User id={id} /></s>)}",
    'a2 b2',
  ],
  'the first wrapper is deleted': [`<s>${A}</s><s>${B}</s>`, `<s>${B}</s>`],
  'static markup changes places': [`<b>1</b><i><u>2</u></i>${A}`, `${A}<i><u>3</u></i><b>1</b>`],
  'a fragment loses its first child': [`<>${A}${B}</>`, `<>${B}</>`],
  'a slot loses its first child': [`<Frame>${A}${B}</Frame>`, `<Frame>${B}</Frame>`],
  'a slot gets a first child': [`<Frame>${B}</Frame>`, `<Frame>${A}${B}</Frame>`, 'a'],
  'a template’s slot loses its first child': [
    `<Template>${A}${B}</Template>`,
    `<Template>${B}</Template>`,
  ],
  'a named slot is added': [
    `<Frame>{{ default: () => ${B} }}</Frame>`,
    `<Frame>{{ top: () => ${A}, default: () => ${B} }}</Frame>`,
    'a',
  ],
  'a slot that is marked stable is edited': [
    '<Frame v-slots={{ default: () => <b>old</b>, $stable: true }} />',
    '<Frame v-slots={{ default: () => <b>new</b>, $stable: true }} />',
  ],
  'a component wraps and clones each child': [`<Spaced>${A}${B}</Spaced>`, `<Spaced>${B}</Spaced>`],
  'a library wraps each child': [`<Wrapped>${A}${B}</Wrapped>`, `<Wrapped>${B}${A}</Wrapped>`],
  'a component reads its children’s keys': [`<Keys>${A}${B}</Keys>`, `<Keys>${B}${A}</Keys>`],
  'a component has stored its slot’s result': [
    '<Cached><b>old</b></Cached>',
    '<Cached><b>new</b></Cached>',
    'root',
  ],
  'another component calls the slot': [
    `<Table><Column>{() => [${A}, ${B}]}</Column></Table>`,
    `<Table><Column>{() => [${B}, <b />]}</Column></Table>`,
  ],
  'a Teleport loses its first child': [
    `<Teleport to="body" disabled>${A}${B}</Teleport>`,
    `<Teleport to="body" disabled>${B}</Teleport>`,
  ],
  'a Suspense loses its first child': [
    `<Suspense><s>${A}${B}</s></Suspense>`,
    `<Suspense><s>${B}</s></Suspense>`,
  ],
  'a KeepAlive gets a sibling': [
    `<KeepAlive>${B}</KeepAlive>`,
    `${A}<KeepAlive>${B}</KeepAlive>`,
    'a',
  ],
  'a Transition’s field gets v-model': [
    '<Transition css={false}><input id="a" /></Transition>',
    `<Transition css={false}>${TEXT}</Transition>`,
  ],
  'a ref is added': ['<b id="x" />', '<b id="x" ref={first} />', 'root'],
  'a ref is changed': ['<b id="x" ref={first} />', '<b id="x" ref={second} />', 'root'],
  'the element of a ref moves': [`${A}<b id="x" ref={first} />`, `<b id="x" ref={first} />${A}`],
}

async function showAndUse(tab: Tab) {
  const before = await tab.shown()
  await useForm(tab.page)
  return [before, await tab.shown()]
}

// hot-property.test.ts edits siblings with the other values of `optimize` too.
const setup = { vite: 8, optimize: true } as const

describe('a swap', () => {
  test.each(Object.entries(CASES))('%s', async (_, [before, after, remounted = '']) => {
    const app = await createApp(setup, formApp(before))
    const tab = await openTab()
    await tab.open(app)
    await clickNew(tab.page)
    await tab.save(app, 'App.tsx', formApp(after)['App.tsx']!)
    expect((await clickNew(tab.page)).join(' ')).toBe(remounted)
    const edited = await showAndUse(tab)

    await tab.open(app)
    await clickNew(tab.page)
    expect(edited).toEqual(await showAndUse(tab))
    expect(tab.errors).toEqual([])
  })
})

test('a child whose props are edited is kept, as in a .vue file', async () => {
  const { page, edit } = await launch(setup, formApp(A))
  await clickNew(page)
  await edit('App.tsx', 'id="a"', 'id="b"')
  expect(await page.textContent('p:has(#b)')).toBe('1a')
})

test('a field that moves keeps what was typed into it', async () => {
  const { page, edit } = await launch(setup, formApp('<input id="a" /><input id="b" />'))
  await page.fill('#b', 'typed')
  await edit('App.tsx', '<input id="a" />', '')
  await edit('App.tsx', '<input id="b" />', '<input id="c" /><input id="b" class="wide" />')
  expect([await page.inputValue('#b'), await page.inputValue('#c')]).toEqual(['typed', ''])
})

test('a page that a KeepAlive has put away takes the edit too', async () => {
  const { page, errors, out, edit } = await launch(setup, {
    ...formApp(''),
    'App.tsx': parent(undefined, '<KeepAlive>{n.value % 2 ? <i /> : <Child />}</KeepAlive>'),
    'Child.tsx': `${VUE}import { User } from './parts.tsx'\nexport default ${counter('child', A + B)}`,
  })
  for (const id of ['#b', '#parent']) await page.click(id)
  await edit('Child.tsx', A, '')
  await page.click('#parent')
  expect([await out(), errors]).toEqual(['1b 1', []])
})

test('a page that is put away starts anew if its element is edited, and all else stays', async () => {
  const { page, errors, out, edit } = await launch(setup, {
    'App.tsx': parent(
      undefined,
      '<KeepAlive>{n.value % 2 ? <i /> : <Child>old</Child>}</KeepAlive>',
    ),
    'Child.tsx': `${VUE}export default ${counter('child')}`,
  })
  await page.click('#parent')
  await edit('App.tsx', 'old', 'new')
  await page.click('#parent')
  expect([await out(), await page.textContent('#parent'), errors]).toEqual(['new 0', '2', []])
})

test('the cells and columns of an Element Plus table take edits', async () => {
  const NAME = '<ElTableColumn label="Name">{({ row }) => <b>old {row.name}</b>}</ElTableColumn>'
  const { page, errors, edit } = await launch(
    { ...setup, elementPlus: true },
    {
      'App.tsx': parent(
        "import { ElTable, ElTableColumn } from 'element-plus'\nconst rows = [{ name: 'Ash', age: 3 }]",
        `<ElTable data={rows}>${NAME}<ElTableColumn label="Age" prop="age" /></ElTable>`,
      ),
    },
  )
  const cells = () => page.locator('th, td').allTextContents()
  await page.click('#parent')
  await edit('App.tsx', 'old', 'new')
  await expect.poll(cells).toEqual(['Name', 'Age', 'new Ash', '3'])
  await edit(
    'App.tsx',
    '<ElTableColumn',
    '<ElTableColumn label="No." type="index" /><ElTableColumn',
  )
  await expect.poll(cells).toEqual(['No.', 'Name', 'Age', '1', 'new Ash', '3'])
  await edit('App.tsx', NAME.replace('old', 'new'), '')
  await expect.poll(cells).toEqual(['No.', 'Age', '1', '3'])
  expect([await page.textContent('#parent'), errors]).toEqual(['1', []])
})
