import type { Node, Owner, Tag } from './tree.ts'

const REACTIVE = ['count.value', 's.n', 'doubled.value', 't(1)', 'shallow.value.n']
const UNSEEN = [
  'now()',
  'bag.n',
  'counter',
  'readCounter()',
  'behind.value.n',
  'bag.isRight ? right.value : left.value',
]
const PLAIN_OBJECTS = ['bag', 'shallow.value', 'behind.value', 'bag.rows[0]', 'bag ?? null']
const REACTIVE_LISTS = ['s.rows', 's.rows', 'shallow.value.rows']
const UNSEEN_LISTS = ['bag.rows', 'behind.value.rows']

/** These show their default slot at most once. A vnode that the parent made can have one place. */
const SHOW_ONCE = ['Card', 'Plain', 'Outlet', 'Sometimes', 'Far', 'Table', 'Cloner', 'Mutator']
const SHOW_TWICE = ['Twice', 'Halves']
const FORWARDED_TO = ['Card', 'Outlet', 'Sometimes', 'Far', 'Twice', 'Halves']

/** What the enclosing functions add to the data. */
interface Scope {
  reads: string[]
  objects: string[]
  hasSlots: boolean
  /**
   * Whether the owner may depend on what Vue is not told of. A child that does so misses changes when
   * it is skipped, which is a documented limit. So such a child always gets a plain object as a prop.
   */
  seesUnseen: boolean
}

/**
 * The components of a program, chosen by `bytes`; the first option of each choice is the simplest.
 * Every tag gets a mark, and each text or attribute shows one value, so it is stale or not as a whole.
 */
export function createOwners(bytes: Uint8Array): Owner[] {
  let position = 0
  let marks = 0
  const below = (count: number) => (bytes[position++] ?? 0) % count
  const oneIn = (count: number) => below(count) === count - 1
  const oneOf = <T>(options: readonly T[]) => options[below(options.length)]!
  const pick = <T>(...options: (() => T)[]) => oneOf(options)()
  const owners: Owner[] = []
  const usable: { name: string; seesUnseen: boolean }[] = []

  /** One of `seen`, or of `unseen` where the owner may have those. */
  const either = <T>(scope: Scope, seen: T[], unseen: T[]) =>
    oneOf(scope.seesUnseen ? [...seen, ...unseen] : seen)
  const read = (scope: Scope) =>
    scope.reads.length > 0 && oneIn(3)
      ? oneOf(scope.reads)
      : either(scope, REACTIVE, [...UNSEEN, ...UNSEEN])
  const rows = (scope: Scope) => either(scope, REACTIVE_LISTS, UNSEEN_LISTS)
  const object = (scope: Scope) =>
    pick(
      () => either(scope, ['s.item', ...scope.objects], PLAIN_OBJECTS),
      () => `{ n: ${read(scope)} }`,
    )
  const handler = (scope: Scope) =>
    `() => say(${scope.reads.length > 0 ? oneOf(scope.reads) : read(scope)})`
  const text = (code: string): Node => ({ kind: 'text', code })

  function tag(name: string, bound = {}, children?: Node[], more?: Partial<Tag>): Tag {
    const fixed = { 'data-at': String(marks++) }
    const slots: Tag['slots'] = children ? { default: children } : {}
    return { kind: 'tag', name, fixed, bound, slots, form: 'children', ...more }
  }

  function flagged(flag: string, made: Tag) {
    made.fixed[flag] = ''
    return made
  }

  function leaf(scope: Scope): Tag {
    const special = () =>
      either(scope, [directive, hooks, effect, select], [field, field, functionRef])(scope)
    return pick(
      () => tag('b', {}, [text(read(scope))]),
      () => tag('b', {}, [text(read(scope))]),
      () => tag('b', {}, [text("'fixed'")]),
      () => tag('b', { title: read(scope) }),
      () => tag('i', { onClick: handler(scope) }),
      special,
      special,
    )
  }

  const directive = (scope: Scope) =>
    flagged('data-stamp', tag('u', { 'v-spy': either(scope, [read(scope)], ['bag']) }))
  const effect = (scope: Scope) =>
    tag('s', {}, [text(`note('${marks}', ${either(scope, ['count.value'], ['now()'])})`)])
  const field = () =>
    tag('input', { value: 'digits.value', onInput: oneOf(['check', '(event) => check(event)']) })
  const functionRef = () =>
    flagged('data-collect', tag('u', { ref: oneOf(['collect', '(el) => collect(el)']) }))

  function hooks(scope: Scope) {
    // Vue does not follow what a hook reads, so an owner that may be skipped has it read a prop.
    const code = `(vnode) => stamp(vnode.el, ${scope.seesUnseen ? read(scope) : 'props.n'})`
    return flagged('data-stamp', tag('u', { onVnodeMounted: code, onVnodeUpdated: code }))
  }

  function select() {
    const row = tag('option', { key: 'option', value: 'option' })
    const isDirective = oneIn(2)
    const options: Node = {
      kind: 'list',
      source: 'options.value',
      item: 'option',
      row,
      isDirective,
    }
    return tag(oneOf(['select', 'Select']), { value: 'chosen.value' }, [
      tag('Group', {}, [options]),
    ])
  }

  function component(scope: Scope, depth: number): Tag {
    const content = (inner = scope) => children(inner, depth - 1)
    const optional = () => (oneIn(3) ? undefined : content())
    const spelling = () => oneOf(['object', 'v-slot'] as const)
    const named = (name: string) =>
      tag(name, {}, [], {
        slots: { default: content(), top: children(scope, 0) },
        form: spelling(),
      })
    function scoped(name: string, bound = {}) {
      const item = `item${marks++}`
      const inner = { ...scope, reads: [...scope.reads, `${item}.n`] }
      return tag(name, bound, content(inner), { scope: item, form: spelling() })
    }
    function owned() {
      const allowed = usable.filter(({ seesUnseen }) => scope.seesUnseen || !seesUnseen)
      if (allowed.length === 0) return tag('Card', {}, content())
      const { name, seesUnseen } = oneOf(allowed)
      const given = seesUnseen ? oneOf(PLAIN_OBJECTS) : oneOf(['s.item', object(scope)])
      return tag(name, { n: oneOf(['0', read(scope)]), item: given }, content())
    }
    const made = pick(
      () => tag('Card', {}, content()),
      () => tag(oneOf(SHOW_ONCE), {}, content()),
      () => tag(oneOf(SHOW_ONCE), {}, content(), { form: oneOf(['children', 'object']) }),
      () => tag(oneOf(SHOW_TWICE), {}, content()),
      owned,
      owned,
      () =>
        pick(
          () => named(oneOf(['Named', 'Picker'])),
          () => scoped('Scope'),
          () => scoped('Each', { rows: rows(scope) }),
          () => tag('Tabs', { mounts: String(oneIn(2)) }, [named('Tab'), named('Tab')]),
        ),
      () =>
        pick(
          () =>
            tag(
              'Show',
              { item: oneOf([object(scope), `{ inner: ${object(scope)} }`]) },
              optional(),
            ),
          () => tag('Button', { onPick: handler(scope) }, optional()),
          () => tag('Caller', { text: `() => ${read(scope)}` }, optional()),
          () => tag('Sorter', { items: `[${read(scope)}, 1]` }, optional()),
          () => tag('Form', { key: `'${marks}.' + s.n`, initial: "{ note: '' }" }, optional()),
        ),
      () =>
        scope.hasSlots
          ? tag(oneOf(FORWARDED_TO), {}, [{ kind: 'outlet' }], { form: 'forward' })
          : tag('Card', {}, [list(scope, depth - 1)]),
    )
    const isLoneVNodes = made.slots.default?.length === 1 && made.slots.default[0]!.kind !== 'text'
    if (isLoneVNodes && made.form === 'children' && !SHOW_ONCE.includes(made.name)) {
      made.form = 'object'
    }
    return oneIn(4) ? decorate(made, scope) : made
  }

  function decorate(made: Tag, scope: Scope) {
    const [name, code] = oneOf([
      ['onClick', handler(scope)],
      ['title', read(scope)],
      ['style', "{ top: '1px' }"],
      ['key', `'${marks++}.' + s.n`],
      ['v-spy', read(scope)],
    ])
    // A click shows one value, too.
    if (name !== 'onClick' || made.name !== 'Button') made.bound[name!] = code!
    return name === 'v-spy' ? flagged('data-stamp', made) : made
  }

  const anyTag = (scope: Scope, depth: number): Tag =>
    depth <= 0
      ? leaf(scope)
      : pick(
          () => leaf(scope),
          () => component(scope, depth),
          () => component(scope, depth),
          () => component(scope, depth),
          () => tag('div', {}, children(scope, depth - 1)),
        )

  function list(scope: Scope, depth: number): Node {
    const item = `row${marks++}`
    const isDirective = oneIn(3)
    const inner = {
      ...scope,
      reads: [...scope.reads, `${item}.n`, either(scope, [`${item}.n`], [`ago(${item}.id)`])],
      objects: [...scope.objects, item],
    }
    const local = !isDirective && oneIn(3) ? { name: `${item}Local`, code: read(inner) } : undefined
    if (local) inner.reads.push(local.name, local.name)
    const row = anyTag(inner, Math.max(depth, below(2)))
    delete row.bound.key
    if (!oneIn(3)) Object.assign(row.bound, { key: `${item}.id`, 'data-row': `${item}.id` })
    return { kind: 'list', source: rows(scope), item, local, row, isDirective }
  }

  function condition(scope: Scope, depth: number): Node {
    const test = pick(
      () => 'count.value % 2 === 0',
      () => `(${read(scope)}) % 10 ${oneOf(['> 0', '< 1', '> 1'])}`,
    )
    const [yes, no] = [anyTag(scope, depth), oneIn(2) ? anyTag(scope, depth) : undefined]
    return { kind: 'condition', test, yes, no, isDirective: oneIn(3) }
  }

  function children(scope: Scope, depth: number): Node[] {
    const node = () =>
      oneIn(3) ? oneOf([list, condition])(scope, depth) : (anyTag(scope, depth) as Node)
    const bare = (): Node => (scope.hasSlots && oneIn(2) ? { kind: 'outlet' } : text(read(scope)))
    return pick(
      () => [node()],
      () => [node()],
      () => [bare()],
      () => [bare(), node()],
      () => [node(), node()],
    )
  }

  function owner(name: string, isFunctional: boolean) {
    const isApp = name === 'App'
    const seesUnseen = isApp || oneIn(2)
    const scope: Scope = isApp
      ? { reads: [], objects: [], hasSlots: false, seesUnseen }
      : { reads: ['props.n', 'props.item.n'], objects: ['props.item'], hasSlots: true, seesUnseen }
    const local = oneIn(2) ? read(scope) : undefined
    if (local) scope.reads.push('local')
    const triggers = isApp ? ['s.tick', 's.errors', 'shallow.value.n'] : oneOf([[], ['s.inner']])
    const root = tag('div', {}, [
      ...triggers.map((code) => tag('b', { title: code })),
      // A prop that is stale must show, or a warning about it would seem false.
      ...(isApp ? [] : [tag('b', { title: 'props.n', lang: 'props.item.n' })]),
      ...(isApp ? [component(scope, 2), ...children(scope, 2)] : [component(scope, 1 + below(2))]),
      ...(!isApp && oneIn(3) ? [tag('div', {}, [{ kind: 'outlet' }])] : []),
    ])
    // The parent gives the root of any other component its mark.
    if (!isApp) root.fixed = {}
    const setup = isApp ? 'onBeforeUpdate(forget)' : ''
    owners.push({ name, isFunctional, setup, local, root })
    usable.push({ name, seesUnseen })
  }

  // Only new slots make it render. Without the optimiser, the new handler then reaches `Injected`.
  owners.push({
    name: 'Table',
    isFunctional: false,
    setup: "provide('slots', slots)",
    root: tag('div', {}, [tag('Injected', { onClick: '() => say(0)' })], { fixed: {} }),
  })
  if (oneIn(2)) owner('Panel', false)
  if (oneIn(3)) owner('Strip', true)
  owner('App', false)
  return withoutUnused(owners)
}

function withoutUnused(owners: Owner[]) {
  const used = owners.slice(-1)
  for (const owner of owners.slice(0, -1).reverse()) {
    if (JSON.stringify(used).includes(`"${owner.name}"`)) used.unshift(owner)
  }
  return used
}
