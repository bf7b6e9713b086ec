import { TRAPS, type Trap } from './traps.ts'

type Option = string | (() => string)

export type Grammar = ReturnType<typeof createGrammar>

const RENDER_START = 'void s.tick; const local = s.t + s.n; const logLocal = () => log(local);'

const around = (tag: string, content: string) => `<${tag}>${content}</${tag}>`

/** Spells out pieces of random JSX from a list of choices. */
export function createGrammar(bytes: Uint8Array, shared: boolean, traps = TRAPS) {
  let position = 0
  let serial = 0
  const below = (count: number) => (bytes[position++] ?? 0) % count
  const pick = (...options: Option[]): string => {
    const option = options[below(options.length)]!
    return typeof option === 'string' ? option : option()
  }
  const beyond = (...options: Option[]) => (shared ? [] : options)
  const some = (most: number, make: () => string) => Array.from({ length: below(most + 1) }, make)
  const label = () => `x${++serial}`
  // Each program favours one tag, so that elements often look alike.
  const favourite = pick('b', 'div', 'span')
  let names: string[] = []
  const helpers: string[] = []
  const components = ['Leaf']
  const declarations: string[] = []
  const declare = (code: string) => void declarations.push(code)
  const seeing = (visible: string[], make: () => string) => {
    const outer = names
    names = visible
    const result = make()
    names = outer
    return result
  }
  const within = (name: string, make: () => string) => seeing([...names, name], make)

  const test = () => pick('s.a', 's.b', '!s.a', 's.n', 's.t', 's.n > 1', '!s.b')
  const value = () =>
    pick(
      's.t',
      's.n',
      'plain',
      'bag.text',
      'readPlain()',
      's.maybe',
      'count.value',
      ...names,
      ...names,
    )
  const handler = () =>
    pick(
      () => `() => log('${label()}')`,
      () => `() => log('${label()}', ${value()})`,
      names.includes('local') ? 'logLocal' : '() => {}',
      () => `${test()} ? () => log('${label()}') : undefined`,
    )
  const attribute = () =>
    pick(
      () => `class="${label()}"`,
      () => `title={${value()}}`,
      () => `lang="${label()}"`,
      () =>
        `class={${pick(
          value,
          () => `{ on: ${test()} }`,
          () => `['k', ${value()}]`,
          "['k', { on: true }]",
        )}}`,
      () =>
        `style={${pick('{ order: s.n }', 'bag.style', '"top: 0px"', '[{ top: 0 }, { order: s.n }]')}}`,
      () =>
        `${pick('onClick', 'onKeyup', ...beyond('onClick_self', 'onKeyup_enter'))}={${handler()}}`,
      () => `{...${pick('extra()', "(s.a ? { key: 'e', id: 'e' } : null)", 's.attrs')}}`,
      () => `key={${pick(`'${label()}'`, `'${label()}' + s.n`, `s.a ? undefined : '${label()}'`)}}`,
      () => `ref={${pick(`(el) => hook('ref ${label()}', !!el)`, `refs.${label()}`)}}`,
      () => pick(`v-spy={'${label()}' + ${value()}}`, 'v-badge', () => `v-show={${test()}}`),
    )
  const attributes = () => {
    const list = some(3, attribute)
    const nameOf = (text: string) => text.replace(/=.*/s, '').replace(/^v-.*/, 'v')
    return list
      .filter((text, at) => list.findIndex((other) => nameOf(other) === nameOf(text)) === at)
      .join(' ')
  }
  const tag = () => pick(favourite, favourite, favourite, 'i', 'section')
  const children = (depth: number) => some(depth > 0 ? 4 : 2, () => child(depth - 1)).join('')

  const element = (depth: number, extra = ''): string => {
    const name = tag()
    return `<${name} ${extra} ${attributes()}>${children(depth)}</${name}>`
  }
  const component = (depth: number): string => {
    const name = pick(
      'Box',
      'Own',
      'Picker',
      'Twice',
      'Cloner',
      'Mutator',
      'Outlet',
      'Tag',
      'Box',
      ...components,
    )
    if (components.includes(name)) return `<${name} label="${label()}" ${attributes()} />`
    const own = pick('', '', attributes)
    const slot = () => `() => [${node(depth - 1)}]`
    return pick(
      () => `<${name} ${own}>${label()}${children(depth)}</${name}>`,
      () => `<${name} ${own}>${label()}{${value()}}</${name}>`,
      () => `<${name} ${own}>{{ default: ${slot()}, other: ${slot()} }}</${name}>`,
      () => `<${name} ${own} v-slots={{ other: ${slot()} }}>${node(depth - 1)}</${name}>`,
      () => `<${name} ${own}>{${value()}}</${name}>`,
      ...beyond(
        () =>
          `<${name}>a<template v-if={${test()}} v-slot:other={{ n }}>{n}${children(depth)}</template></${name}>`,
      ),
    )
  }
  const node = (depth: number): string => {
    if (depth < 0) return `<${favourite} class="${label()}" title={${value()}} />`
    return pick(
      () => element(depth),
      () => element(depth),
      () => element(depth),
      () => component(depth),
      () => component(depth),
      () =>
        pick(
          () => `<>${label()}${children(depth)}</>`,
          () => `<div>${trap()}</div>`,
          '<input value="fixed" />',
          '<input v-model={s.t} />',
          `<${favourite}>fixed</${favourite}>`,
        ),
    )
  }
  /** Mostly what a row that keeps its vnode may hold. Few of its values change in one step. */
  const rowElement = (row: string, depth: number, extra = ''): string => {
    const name = tag()
    const own = () => pick(row, row, () => `${row} === s.n`, value)
    const part = () =>
      pick(
        () => `{${own()}}`,
        () => rowElement(row, depth - 1),
        () => `{${row} > s.n && ${rowElement(row, depth - 1)}}`,
        () => `{${test()} ? ${rowElement(row, depth - 1)} : ${node(-1)}}`,
        () => keyedList(depth - 1),
        () => `<Leaf label={${own()}} ${pick('', () => `onClick={${handler()}}`)} />`,
        () => around(pick('Box', 'Twice', 'Cloner', 'Outlet'), pick(label, `{${row}}`)),
        () => child(0),
      )
    const attribute = pick(
      '',
      () =>
        `class={${pick(
          () => `{ on: ${own()} }`,
          () => `['k', { on: ${own()} }]`,
          own,
        )}}`,
      () => `style={${pick(`{ order: ${row} }`, `[{ top: 0 }, { order: s.n }]`, 'bag.style')}}`,
      () => `title={${own()}}`,
      () => `onClick={${handler()}}`,
    )
    return `<${name} ${extra} ${attribute}>${depth < 0 ? `{${own()}}` : some(3, part).join('')}</${name}>`
  }
  const keyedList = (depth: number): string => {
    const row = `row${++serial}`
    const body = (extra = '') => within(row, () => rowElement(row, depth, `${extra} key={${row}}`))
    const rows = pick('s.rows', 's.rows', '[1, 2]', 's.rows.filter((row) => row !== s.n)')
    return pick(
      () => `{${rows}.map((${row}) => ${body()})}`,
      () => `{${rows}.map((${row}) => { if (${row} === s.n) return null; return ${body()} })}`,
      ...beyond(() => body(`v-for={${row} in ${rows}}`)),
    )
  }
  const list = (depth: number) => {
    const row = `row${++serial}`
    const body = (extra: string) =>
      within(row, () => element(depth, extra).replace(/(key=\{row\d+\}[^>]*?) key=\{[^}]*\}/, '$1'))
    const key = pick(`key={${row}}`, '')
    return pick(
      () => `{s.rows.map((${row}) => ${body(key)})}`,
      () => `{s.rows.map((${row}) => ${row} % 2 ? ${body(key)} : ${body(key)})}`,
      () => keyedList(Math.min(depth, 0)),
      ...beyond(() => body(`v-for={${row} in s.rows} ${key}`)),
    )
  }
  const hole = (depth: number) =>
    pick(
      value,
      () => `${test()} && ${node(depth)}`,
      () => `${test()} ? ${node(depth)} : ${pick('null', () => node(depth), "'text'")}`,
      () => `${test()} && ${node(-1)}`,
      () => pick('anything()', 'lazy.value', () => `\`t\${${value()}}\``),
      () => pick('anything()', ...helpers, ...helpers.map((call) => `s.a ? ${call} : ${node(-1)}`)),
    )
  const WORDS: Record<string, () => string> = {
    TEST: test,
    VALUE: value,
    HANDLER: handler,
    LABEL: label,
    ATTRIBUTES: attributes,
    TAG: () => favourite,
    LISTED: () => keyedList(1),
    TWIN: () => node(-1),
    NEST: () => `<${favourite} class="${label()}">${node(-1)}</${favourite}>`,
  }
  const trap = (given?: Trap): string => {
    if (shared) return `{${test()} ? ${node(-1)} : ${node(-1)}}`
    const chosen = given ?? traps[(below(256) * 256 + below(256)) % traps.length]!
    const id = ++serial
    const fill = (code = '', visible = names) =>
      seeing(visible, () =>
        code.replaceAll('_N', `_${id}`).replace(/[A-Z]{3,}/g, (word) => WORDS[word]?.() ?? word),
      )
    if (typeof chosen === 'string') return fill(chosen)
    declare(`${fill(chosen.top, [])}
const Scene${id} = { setup() {
  ${fill(chosen.setup, [])}
  return () => { ${RENDER_START} ${fill(chosen.render, ['local'])}; return <div>${fill(chosen.jsx, ['local'])}</div> }
} }`)
    return `<Scene${id} />`
  }
  const child = (depth: number): string =>
    pick(
      label,
      () =>
        pick(
          () => trap(),
          () => node(depth),
        ),
      () => node(depth),
      () => node(depth),
      () => `{${hole(depth)}}`,
      () => `{${hole(depth)}}`,
      () =>
        pick(
          () => list(depth),
          () => `{...s.rows.map(() => ${node(-1)})}`,
          'a{/* */}b',
        ),
      ...beyond(() =>
        pick(
          () => `${element(depth, `v-if={${test()}}`)}${pick('', () => element(depth, 'v-else'))}`,
          () => `<template v-if={${test()}}>${children(depth)}</template>`,
          () => `<u ${pick('v-once', 'v-memo={[s.n]}')}>{${value()}}</u>`,
        ),
      ),
    )

  const renderBody = (depth: number) =>
    within('local', () => {
      const result = pick(
        () => `return ${element(depth)}`,
        () => `return ${node(depth)}`,
        () =>
          pick(
            () => `return <i>{${value()}}</i>`,
            () => `return ${element(depth)}`,
          ),
        () => `if (${test()}) return ${node(depth - 1)}; return ${node(depth - 1)}`,
        () => `return ${test()} ? ${node(depth - 1)} : ${pick('null', () => node(depth - 1))}`,
      )
      return `${RENDER_START} ${result}`
    })

  return {
    favourite,
    components,
    helpers,
    declarations,
    declare,
    pick,
    node,
    element,
    trap,
    renderBody,
  }
}
