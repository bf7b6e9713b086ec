/** A limit of skipping, as one view in JSX and as a template. */
export interface Scenario {
  /** The component's `setup`. It has Vue's exports and those of `children` in scope. */
  setup: string
  jsx: string
  template: string
  /** HTML from a server, to hydrate. */
  html?: string
  /** Acts on the page, and says whether it is right. `page.state` holds what `setup` declares. */
  isRight: (page: any) => Promise<boolean>
}

/** The module that scenarios import from. It is made anew for each run. */
export function createChildren({ h, inject, onMounted, onUpdated, ref }: any) {
  const log: unknown[] = []
  const outside = { unit: 'cm' }
  const pressed = new Set<() => void>()
  const section = (setup: (props: any, slots: any) => () => unknown, props: string[] = []) => ({
    props,
    setup(given: any, { slots }: any) {
      const content = setup(given, slots)
      return () => h('section', content())
    },
  })
  const always = (hook: () => unknown) => (onMounted(hook), onUpdated(hook))

  return {
    log,
    outside,
    currentUnit: () => outside.unit,
    drawIcon: (kind: string) => h('i', { key: kind, title: kind }),
    beep: () => log.push('beep'),
    pressAll: () => pressed.forEach((handler) => handler()),
    vStamp: { beforeUpdate: (_: Element, { value }: any, { props }: any) => (props.title = value) },
    Card: section((_, slots) => () => slots.default()),
    List: section((props) => () => props.rows.join(), ['rows']),
    Field: section(
      ({ value }: any, slots) =>
        () => [slots.default(), h('input', { value })],
      ['value'],
    ),
    Numbers: {
      inject: ['count'],
      render: ({ count }: any) =>
        h(
          'optgroup',
          Array.from({ length: count + 1 }, (_, n) => h('option', n)),
        ),
    },
    Group: { render: ({ $slots }: any) => h('optgroup', $slots.default()) },
    Tally: section(
      (props) => {
        const model = ref(props.initial)
        return () => h('b', { onClick: () => model.value.n++ }, model.value.n)
      },
      ['initial'],
    ),
    Themed: section(() => {
      const theme = inject('theme')
      return () => theme.name
    }),
    Reporter: section((_, slots) => {
      // The hook reads the slot, so no render tracks what the slot does.
      always(() => log.push(slots.default()[0].props.title))
      return () => ''
    }),
    Logger: section((_, slots) => {
      onUpdated(() => log.push('child'))
      return () => slots.default()
    }),
    Ruler: section((_, slots) => {
      always(() => log.push(document.querySelector('main')!.title))
      return () => slots.default()
    }),
    Key: section(
      (props) => {
        pressed.add(props.onPress)
        return () => ''
      },
      ['onPress'],
    ),
    Popup: {
      mounted(this: any) {
        document.createElement('aside').append(this.$el)
      },
      render: () => h('dialog'),
    },
  }
}

export const SCOPE_ID = 'data-v-test'

/** A component with only an element, which is compiled as the scenario is. */
export const OWN = '<p class="own">Text</p>'

const TICK = 'const tick = ref(0)'

export const SCENARIOS = {
  'a slot calls a function that is not reactive': {
    setup: TICK,
    jsx: '<main title={tick.value}><Card>in {currentUnit()}</Card></main>',
    template: '<main :title="tick"><Card>in {{ currentUnit() }}</Card></main>',
    async isRight({ el, outside, tick }) {
      outside.unit = 'mm'
      await tick()
      return el.textContent === 'in mm'
    },
  },
  'triggerRef, and a child that gets the same object': {
    setup: "const rows = shallowRef(['a'])",
    jsx: '<main><List rows={rows.value}>None</List></main>',
    template: '<main><List :rows="rows">None</List></main>',
    async isRight({ el, state, vue }) {
      state.rows.value.push('b')
      vue.triggerRef(state.rows)
      await vue.nextTick()
      return el.textContent === 'a,b'
    },
  },
  'a rejected keystroke in a slot': {
    setup:
      "const digits = ref('1')\nconst error = ref('')\nconst check = () => (error.value = '!')",
    jsx: '<main><Card><input value={digits.value} onInput={check} /></Card>{error.value}</main>',
    template: '<main><Card><input :value="digits" @input="check" /></Card>{{ error }}</main>',
    async isRight({ el, vue }) {
      const input = Object.assign(el.querySelector('input'), { value: '1x' })
      input.dispatchEvent(new Event('input'))
      await vue.nextTick()
      return input.value === '1'
    },
  },
  'a rejected keystroke in a wrapped field': {
    setup:
      "const digits = ref('1')\nconst error = ref('')\nconst check = () => (error.value = '!')",
    jsx: '<main onInput={check}><Field value={digits.value}>Name</Field>{error.value}</main>',
    template: '<main @input="check"><Field :value="digits">Name</Field>{{ error }}</main>',
    async isRight({ el, vue }) {
      const input = Object.assign(el.querySelector('input'), { value: '1x' })
      input.dispatchEvent(new Event('input', { bubbles: true }))
      await vue.nextTick()
      return input.value === '1'
    },
  },
  'a select gets a value and its option at once': {
    setup: "const chosen = ref('a')\nconst names = ref(['a'])",
    jsx: '<select value={chosen.value}><Group><option v-for={name in names.value} key={name}>{name}</option></Group></select>',
    template:
      '<select :value="chosen"><Group><option v-for="name in names" :key="name">{{ name }}</option></Group></select>',
    async isRight({ el, state, vue }) {
      state.names.value.push((state.chosen.value = 'b'))
      await vue.nextTick()
      return el.querySelector('select').value === 'b'
    },
  },
  'a child of a select draws a new option itself': {
    setup: `${TICK}\nprovide('count', tick)`,
    jsx: '<select value={tick.value}><Numbers>None</Numbers></select>',
    template: '<select :value="tick"><Numbers>None</Numbers></select>',
    async isRight({ el, tick }) {
      await tick()
      return el.querySelector('select').value === '1'
    },
  },
  'rows change a constant prop': {
    setup: 'const rows = ref([1, 2])',
    jsx: '<main>{rows.value.map((row) => <Tally key={row} initial={{ n: 0 }} />)}</main>',
    template: '<main><Tally v-for="row in rows" :key="row" :initial="{ n: 0 }" /></main>',
    async isRight({ el, vue }) {
      el.querySelector('b').click()
      await vue.nextTick()
      return el.textContent === '10'
    },
  },
  'a child injects data that is not reactive': {
    setup: `${TICK}\nconst theme = { name: 'light' }\nprovide('theme', theme)`,
    jsx: '<main title={tick.value}><Themed>Text</Themed></main>',
    template: '<main :title="tick"><Themed>Text</Themed></main>',
    async isRight({ el, state, tick }) {
      state.theme.name = 'dark'
      await tick()
      return el.textContent === 'dark'
    },
  },
  'a child calls its slot only in a hook': {
    setup: TICK,
    jsx: '<main title={tick.value}><Reporter><b title={tick.value} /></Reporter></main>',
    template: '<main :title="tick"><Reporter><b :title="tick" /></Reporter></main>',
    async isRight({ log, tick }) {
      await tick()
      return log.at(-1) === 1
    },
  },
  'a computed creates vnodes': {
    setup: `${TICK}\nconst icon = computed(() => drawIcon('kind' + tick.value))`,
    jsx: '<main title={tick.value}><Card><component is={icon.value} /></Card></main>',
    template: '<main :title="tick"><Card><component :is="icon" /></Card></main>',
    async isRight({ el, tick }) {
      await tick()
      return el.querySelector(`i[title=kind1][${SCOPE_ID}]`) !== null
    },
  },
  "a parent's vnode hook and a child's updated hook": {
    setup: `${TICK}\nconst measure = () => log.push('parent')`,
    jsx: '<main title={tick.value} onVnodeUpdated={measure}><Logger>{tick.value}!</Logger></main>',
    template: '<main :title="tick" @vue:updated="measure"><Logger>{{ tick }}!</Logger></main>',
    async isRight({ log, tick }) {
      await tick()
      return log.join() === 'child,parent'
    },
  },
  'a child tells the handlers of rows apart': {
    setup: 'const keys = ref([1, 2])',
    jsx: '<main><Key v-for={key in keys.value} key={key} onPress={() => beep()} /></main>',
    template: '<main><Key v-for="key in keys" :key="key" @press="() => beep()" /></main>',
    async isRight({ log, pressAll }) {
      pressAll()
      return log.length === 2
    },
  },
  'a script adds a node to an element that holds only text': {
    setup: TICK,
    jsx: '<main><p>{tick.value + 1}</p></main>',
    template: '<main><p>{{ tick + 1 }}</p></main>',
    async isRight({ el, tick }) {
      el.querySelector('p').append(document.createElement('mark'))
      await tick()
      return el.querySelector('p').innerHTML === '2<mark></mark>'
    },
  },
  'a component under a condition moves its root': {
    setup: TICK,
    jsx: '<main>{tick.value === 0 ? <Popup /> : <p>Done</p>}</main>',
    template: '<main><Popup v-if="tick === 0" /><p v-else>Done</p></main>',
    async isRight({ el, tick }) {
      await tick()
      return el.textContent === 'Done'
    },
  },
  "a directive writes to the props of a component's root": {
    setup: TICK,
    jsx: '<main><Own v-stamp={tick.value} /></main>',
    template: '<main><Own v-stamp="tick" /></main>',
    async isRight({ el, tick }) {
      await tick()
      return el.querySelector('p').title === '1'
    },
  },
  'hydration meets static content that the parser moved': {
    setup: TICK,
    jsx: '<main title={tick.value}><p><div>Text</div></p></main>',
    template: '<main :title="tick"><p><div>Text</div></p></main>',
    html: '<main title="0"><p><div>Text</div></p></main>',
    async isRight({ el, tick }) {
      await tick()
      return el.textContent === 'Text' && el.querySelector('p > div') !== null
    },
  },
  'hydration meets other static text': {
    setup: TICK,
    jsx: '<main title={tick.value}><p><b>New</b></p></main>',
    template: '<main :title="tick"><p><b>New</b></p></main>',
    html: '<main title="0"><p><b>Old</b></p></main>',
    async isRight({ el, tick }) {
      await tick()
      return el.textContent === 'New'
    },
  },
  "a ref's data changes, and Vue is not told": {
    setup: `${TICK}\nconst user = shallowRef({ name: 'Ann' })`,
    jsx: '<main title={tick.value}><Card>Hi {user.value.name}</Card></main>',
    template: '<main :title="tick"><Card>Hi {{ user.name }}</Card></main>',
    async isRight({ el, state, tick }) {
      state.user.value.name = 'Bob'
      await tick()
      return el.textContent === 'Hi Bob'
    },
  },
  "a prop's data changes, and Vue is not told": {
    setup: `${TICK}\nconst props = defineProps(['user'])`,
    jsx: '<main title={tick.value}><Card>Hi {props.user.name}</Card></main>',
    template: '<main :title="tick"><Card>Hi {{ props.user.name }}</Card></main>',
    async isRight({ el, user, tick }) {
      user.name = 'Bob'
      await tick()
      return el.textContent === 'Hi Bob'
    },
  },
  'raw state changes, and Vue is not told': {
    setup: `${TICK}\nconst user = reactive({ name: 'Ann' })`,
    jsx: '<main title={tick.value}><Card>Hi {user.name}</Card></main>',
    template: '<main :title="tick"><Card>Hi {{ user.name }}</Card></main>',
    async isRight({ el, state, tick, vue }) {
      vue.toRaw(state.user).name = 'Bob'
      await tick()
      return el.textContent === 'Hi Bob'
    },
  },
  'a child measures the DOM in onUpdated': {
    setup: TICK,
    jsx: '<main title={tick.value}><Ruler>Text</Ruler></main>',
    template: '<main :title="tick"><Ruler>Text</Ruler></main>',
    async isRight({ log, tick }) {
      await tick()
      return log.at(-1) === '1'
    },
  },
} satisfies Record<string, Scenario>
