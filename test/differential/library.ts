/** What generated programs use: children that treat their slots in every way, and recorders. */
export function createLibrary(vue: any) {
  const { h, cloneVNode, getCurrentInstance, onMounted, onUnmounted, reactive, ref } = vue
  const shared = reactive({ side: false })
  const clock = { step: 0 }
  const events: string[] = []
  /** Calls that come with every render, and so may be fewer when a child renders less. */
  const hooks = new Set<string>()
  const log = (...parts: unknown[]) => void events.push(JSON.stringify(parts))
  const hook = (...parts: unknown[]) => void hooks.add(JSON.stringify(parts))
  const refsByName: Record<string, any> = {}
  const withSlots = (render: (slots: any) => unknown) => ({
    setup:
      (_: unknown, { slots }: any) =>
      () =>
        h('article', render(slots)),
  })
  const addBadge = (el: Element | null) => {
    if (el && !el.querySelector('mark')) el.append(document.createElement('mark'))
  }
  const touched = new WeakSet()
  const moveOnce = (el: HTMLElement | null) => {
    if (el && !touched.has(el)) touched.add(Object.assign(el, { style: 'top: 9px' }))
  }
  /** Changes the first `b` that ever shows in an element. */
  const markOnce = (el: Element | null) => {
    const first = el && !touched.has(el) && el.querySelector('b')
    if (first) {
      touched.add(el)
      first.title = 'marked'
    }
  }
  const outside = { text: 'b0', draw: (key: number) => h('i', { key }) }
  const directives = {
    spy: {
      mounted: (_: Element, { value }: any) => log('mounted', value),
      updated: (el: Element, { value }: any) => hook('updated', value, el.textContent),
      unmounted: () => log('unmounted'),
    },
    badge: { mounted: addBadge },
    move: { mounted: moveOnce },
    vanish: { mounted: (el: Element) => el.remove() },
    stamp: { created: (_: Element, __: unknown, { props }: any) => (props.class += ' d') },
    peek: {
      mounted: (_: Element, __: unknown, { children }: any) =>
        log('peek', Array.isArray(children), children.length),
    },
  }
  return {
    globals: {
      addBadge,
      moveOnce,
      markOnce,
      outside,
      readOutside: () => outside.text,
      drawOutside: outside.draw,
      useText: () => ({ t: (key: unknown) => `${shared.side}.${key}` }),
      useStore: () => shared,
      useOwnProps: () => getCurrentInstance().props,
      // Time and chance, as two runs can both have them. They move when everything renders.
      Date: class extends Date {
        static override now = () => Number(outside.text.slice(1))
        constructor() {
          super(Number(outside.text.slice(1)))
        }
      },
      Math: Object.assign(Object.create(Math), { random: () => Number(outside.text.slice(1)) }),
      invoke: (callback: () => unknown) => callback(),
      useRender: (render: unknown, result: unknown) => (
        (getCurrentInstance().render = render),
        result
      ),
    },
    shared,
    clock,
    events,
    hooks,
    log,
    hook,
    directives,
    refsByName,
    refs: new Proxy(refsByName, { get: (all, name: string) => (all[name] ??= ref()) }),
    initialState: () => ({
      a: true,
      b: false,
      n: 1,
      t: 't',
      maybe: undefined,
      rows: [1, 2, 3],
      attrs: {},
      tick: 0,
    }),
    Leaf: {
      props: ['label'],
      setup(props: any) {
        const born = `${props.label}@${clock.step}`
        onMounted(() => log('mount', born))
        onUnmounted(() => log('unmount', born))
        return () => h('em', `${born} ${props.label}`)
      },
    },
    Box: withSlots((slots) => [slots.default?.(), slots.other?.({ n: 1 })]),
    Picker: withSlots((slots) => ((shared.side && slots.other) || slots.default)?.({ n: 2 })),
    /** Takes its children as an array, and shows one of them. */
    Picky: { render: ({ $ }: any) => h('article', [$.vnode.children[Number(shared.side)]]) },
    Group: { render: ({ $slots }: any) => h('optgroup', $slots.default()) },
    Caller: { props: ['text'], render: ({ text }: any) => h('article', text()) },
    Emitter: {
      props: ['modelValue'],
      emits: ['update:modelValue'],
      render: ({ $emit }: any) => h('i', { onClick: () => $emit('update:modelValue', 1) }),
    },
    Twice: withSlots((slots) => [slots.default?.(), slots.default?.()]),
    Cloner: withSlots((slots) =>
      slots.default?.().map((node: any) => cloneVNode(node, { 'data-side': shared.side })),
    ),
    Mutator: withSlots((slots) =>
      slots.default?.().map((node: any) => {
        if (typeof node.type === 'string' && node.props) node.props.class += ` m${shared.side}`
        if (Array.isArray(node.children) && node.type !== vue.Fragment) node.children.push('!')
        return node
      }),
    ),
    Outlet: { template: '<aside><slot /><slot name="other" :n="3">none</slot></aside>' },
    /** A template parent, which gives fallthrough attributes and a directive. */
    parentOf: (App: unknown) => ({
      components: { App },
      data: () => ({ shared }),
      template: `<main><App v-badge v-bind="shared.side ? { class: 'up', id: 'up' } : {}" /></main>`,
    }),
  }
}
