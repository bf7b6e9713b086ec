import fc from 'fast-check'

/**
 * Random programs, spelled out from a list of choices. The first option is always the simplest,
 * so fast-check shrinks a failure towards a small program.
 */
export const choices = fc.noBias(fc.uint8Array({ minLength: 500, maxLength: 500 }))

type Option = string | (() => string)

/** `shared` keeps to the language that @vue/babel-plugin-jsx has too. */
export function generateProgram(bytes: Uint8Array, shared = false) {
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
  let helpers: string[] = []
  let components = ['Leaf']
  const within = (name: string, make: () => string) => {
    const outer = names
    names = [...names, name]
    const result = make()
    names = outer
    return result
  }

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
  const staticRun = () => {
    const [open, item, close] = pick(
      '<ul>|<li class="a">&lt;i&gt; &amp; "q"</li>|</ul>',
      '<p>|<div>d</div>|</p>',
      '<table>|<tr><td>c</td></tr>|</table>',
      '<table><tbody>|<tr><td>c</td></tr>|</tbody></table>',
      ...beyond('<div>|<pre>&#10;x</pre>|</div>', '<div>|t<b title="a&#10;b">&#13;</b>t|</div>'),
      '<div>|t<a href="#"><a>x</a></a>t|</div>',
      '<div>|t<b>x</b>t|{s.n + 1}</div>',
      '<div>|<b style="top:0" hidden="">x</b>|</div>',
      '<svg viewBox="0 0 1 1">|<path d="M0 0" />|<g class={s.t}>{s.a ? <circle /> : null}</g></svg>',
    ).split('|')
    return `<div>${open}${item!.repeat(10)}${close}</div>`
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
          staticRun,
          '<input value="fixed" />',
          '<input v-model={s.t} />',
          `<${favourite}>fixed</${favourite}>`,
        ),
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
      ...beyond(() => body(`v-for={${row} in s.rows} ${key}`)),
    )
  }
  const hole = (depth: number) =>
    pick(
      value,
      () => `${test()} && ${node(depth)}`,
      () => `${test()} ? ${node(depth)} : ${pick('null', () => node(depth), "'text'")}`,
      () => `${test()} && ${node(-1)}`,
      () =>
        pick(
          'anything()',
          'lazy.value',
          'columns[s.n % 2].render()',
          'Plain()',
          () => `\`t\${${value()}}\``,
        ),
      () => pick('anything()', ...helpers, ...helpers.map((call) => `s.a ? ${call} : ${node(-1)}`)),
    )
  /** Combinations that chance alone seldom makes. */
  const trap = () => {
    const pair = (name: string) => `<${name}>{${value()}}${node(-1)}</${name}>`
    return pick(
      () => `{${test()} ? ${pair('Tag')} : ${pair(favourite)}}`,
      () => `{${test()} ? Plain() : ${node(-1)}}`,
      () => `<Box>a<i v-spy="${label()}" /></Box>`,
      () => `<Box>a<i onClick={${handler()}} /></Box>`,
      () => `<Box style={bag.style}>a</Box>`,
      () => `{${test()} ? <Box>${label()}</Box> : <Box>${label()}</Box>}`,
      () => `<Own label={${value()}} ${attributes()} />`,
      '<Lender id={0} /><Lender id={1} /><Borrower />',
      ...helpers.map((call) => () => `<i>{${call}}</i><i>{${test()} ? ${call} : ${node(-1)}}</i>`),
    )
  }
  const child = (depth: number): string =>
    pick(
      label,
      () => pick(trap, () => node(depth)),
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
      return `void s.tick; const local = s.t + s.n; const logLocal = () => log(local); ${result}`
    })

  const columns = `[{ name: 'a', render: () => ${node(-1)} }, { name: 'b', render: () => ${node(-1)} }]`
  const functional = renderBody(1)
  const options = renderBody(1)
  components = ['Leaf', 'Functional', 'Options']
  const helper = pick(
    () => element(1),
    () => node(-1),
  )
  helpers = ['helper()']
  const app = renderBody(2)
  return `
const { computed, h, reactive, ref } = require('vue')
const { Leaf, Box, Picker, Twice, Cloner, Mutator, Outlet, log, hook, refs, directives } = library
const s = reactive(library.initialState())
const count = ref(0)
let plain = 0
const bag = { text: 'b0', style: { top: '0px' } }
const Tag = '${favourite}'
const readPlain = () => plain
const extra = () => (s.b ? { id: s.t, onClick: () => log('extra') } : {})
const anything = () => [null, s.t, h('${favourite}', { class: 'h' }, [h(Leaf, { label: 'h' })]), [s.n, h('i')]][(s.n + Number(s.a)) % 4]
const lazy = computed(() => s.b && <Leaf label="lazy" title={s.t} />)
const lent = []
const Lender = {
  props: ['id'],
  setup: ({ id }) => () => { lent[id] = () => <i onClick={() => log('lent', id)} />; return null },
}
const Borrower = () => lent[s.n % 2]()
const columns = ${columns}
const Plain = () => ${node(-1)}
const Own = { props: ['label'], setup: (props, { slots }) => () => h('q', [props.label, slots.default?.()]) }
const Functional = () => { ${functional} }
const Options = { directives, props: ['label'], render() { ${options} } }
exports.App = {
  directives,
  __scopeId: ${pick('undefined', "'data-v-app'")},
  setup() {
    const helper = () => ${helper}
    return () => { ${app} }
  },
}
exports.state = s
exports.changeUnseen = () => { plain++; bag.text = 'b' + plain; bag.style.top = plain + 'px'; count.value++; s.tick++ }
`
}
