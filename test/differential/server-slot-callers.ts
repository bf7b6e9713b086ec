/** Components that treat their slots in every way. Each is declared after those that it uses. */
const DECLARATIONS = `
const describe = (node) =>
  Array.isArray(node) ? node.map(describe)
  : !node?.__v_isVNode ? String(node)
  : typeof node.type === 'object' || typeof node.type === 'function' ? 'component'
  : [String(node.type), node.key, node.scopeId, node.props, describe(node.children)]
const report = (nodes) => [h('u', { title: JSON.stringify(describe(nodes)) }), nodes]
const withSlots = (render) => ({ inheritAttrs: false, props: ['into'], setup: (props, { slots }) => () => render(slots, props) })
const Reader = withSlots((slots) => h('div', report([slots.default?.({ n: 5 }), slots.other?.({ n: 6 })])))
const ParentReader = withSlots((slots) => h('div', slots.default().map((node) => report(node.children?.default?.({ n: 7 })))))
const Remaker = withSlots((slots) => h('div', slots.default().map((node) => node.children?.default ? h(node.type, node.props, node.children) : node)))
const Passer = withSlots((slots, { into }) => h(into, null, slots))
const Wrapper = withSlots((slots, { into }) => h(into, null, { default: (...args) => report(slots.default?.(...args)) }))
const ByHand = { __scopeId: 'data-v-hand', render: (self) => h('div', [renderSlot(self.$slots, 'default', { n: 8 }, () => ['none'])]) }
const HandMade = { __scopeId: 'data-v-made', render: (self) => h('div', [renderSlot(self.$slots, 'default', {}, () => [h(Plain)])]) }
const Shows = { setup: (_, { slots }) => () => <div><h2>{slots.other?.({ n: 9 }) ?? <i>none</i>}</h2>{slots.default?.({ n: 10 })}</div> }
const ShowsTwice = { render() { return <div>{this.$slots.default?.({ n: 11 })}<nav>{s.a && this.$slots.default?.({ n: 12 })}</nav></div> } }
const ShowsRows = (_, { slots }) => <ul>{s.rows.map((n) => slots.default?.({ n }))}</ul>
const ReadsRows = (_, { slots }) => <ul>{[1].map(function row(n) { return n ? report(row(0)) : slots.default() })}</ul>
const ShowsAndReads = (_, { slots }) => <div>{slots.default?.({ n: 13 })}{report(slots.default?.({ n: 14 }))}</div>
const vCount = { getSSRProps: (_, { children }) => ({ title: JSON.stringify(describe(children)) }) }
const ShowsToDirective = { setup: (_, { slots }) => () => <div vCount>{slots.default?.({ n: 15 })}</div> }
const ShowsIn = { props: ['into'], setup: (props, { slots }) => () => <props.into><hr />{slots.default?.({ n: 16 })}</props.into> }
const ShowsOnlyIn = { props: ['into'], setup: (props, { slots }) => () => <props.into>{null}{slots.default?.({ n: 17 })}</props.into> }
const Overwrites = { setup(_, { slots }) {
  const own = getCurrentInstance().slots, given = own.default
  own.default = (...args) => report(given?.(...args))
  return () => <div>{slots.default({ n: 18 })}</div>
} }
const ShowsGiven = { props: ['given'], setup: ({ given: slots }) => () => <div>{slots.default?.({ n: 19 })}</div> }
const Swaps = { setup(_, { slots }) {
  const own = getCurrentInstance().slots
  return () => <ShowsGiven given={own}><b /></ShowsGiven>
} }
const LateOutlet = defineAsyncComponent(async () => plain.Outlet)
const LateShows = { async setup(_, { slots }) { await 0; return () => <div>{slots.default?.({ n: 20 })}</div> } }
const Deep = { setup: () => () => <span><b>a</b><Plain /><Shows><i>b</i></Shows><i v-for={n in 2}><Plain /></i></span> }
const Nests = { setup: () => () => <span><b /><Deep /></span> }
const ownerless = <slotted.Outlet><Deep /></slotted.Outlet>
const ListsHoles = withSlots((slots) => h('p', Object.keys(slots.default()[1].children).join()))
const embed = () => { const el = document.createElement('div'); createApp(Plain).mount(el); return String(el.firstChild.__vnode.children[0].type) }
const Replaces = { setup: (_, { slots }) => () => <plain.Outlet v-slots={slots}><b /></plain.Outlet> }
const helper = () => <div><p>{s.t}{' '}<b>a</b></p></div>
const ShowsThenHelps = { setup: (_, { slots }) => () => <slotted.Outlet>{slots.default()}{helper()}</slotted.Outlet> }
const pick = (node) => node.children.default()
const Foreign = { setup: () => () => <span><b>{createStaticVNode('<i></i>', 1)}</b></span> }
const optedPart = () => <p><b /></p>
const OptedOut = { setup: () => () => { 'use no optimize'; return <Reader>a{optedPart()}</Reader> } }
export const HiddenProps = (props) => { props = {}; return <div><Reader>{() => <b />}</Reader><Shows><b /></Shows></div> }
`.split(/^(?=const |export )/m)

/** Only those that the JSX needs, so that a helper has no other call and the program is quick to compile. */
export function declarationsFor(jsx: string): string {
  return DECLARATIONS.reduceRight((later, code) => {
    const name = /const (\w+)/.exec(code)?.[1]
    return name && new RegExp(`\\b${name}\\b`).test(jsx + later) ? code + later : later
  }, '')
}
