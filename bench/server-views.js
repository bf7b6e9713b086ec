// Views for the server alone. `parts` are further modules, each as JSX and as a template.
import { VIEWS } from './runtime/views.js'

const { table, 'static page': staticPage } = VIEWS

const FRAME = (slot) =>
  `<div class="layout"><header><h1>Shop</h1></header><main>${slot}</main><footer>End</footer></div>`
const VUE_LAYOUT = { template: FRAME('<slot />') }
const JSX_LAYOUT = { ...VUE_LAYOUT, jsx: FRAME('{slots.default()}') }

const inLayout = ({ state, jsx, template }, Layout) => ({
  state,
  jsx: `<Layout>${jsx}</Layout>`,
  template: `<Layout>${template}</Layout>`,
  parts: { Layout },
})

const withLinks = (Link) => ({
  state: table.state,
  jsx: table.jsx.replace(/<a onClick.*?<\/a>/, "<Link to={'/rows/' + row.id}>{row.label}</Link>"),
  template: table.template.replace(
    /<a @click.*?<\/a>/,
    `<Link :to="'/rows/' + row.id">{{ row.label }}</Link>`,
  ),
  parts: { Link },
})

const LINK = {
  props: ['to'],
  jsx: '<a href={props.to}>{slots.default()}</a>',
  template: '<a :href="to"><slot /></a>',
}
// As RouterLink is, and the same for every contender.
const LIBRARY_LINK = { props: ['to'], render: "h('a', { href: props.to }, slots.default())" }

export const SERVER_VIEWS = {
  ...VIEWS,
  'table in a .vue layout': inLayout(table, VUE_LAYOUT),
  'table in a JSX layout': inLayout(table, JSX_LAYOUT),
  'static page in a .vue layout': inLayout(staticPage, VUE_LAYOUT),
  'static page in a JSX layout': inLayout(staticPage, JSX_LAYOUT),
  'table with a link in each row': withLinks(LINK),
  "table with a library's link in each row": withLinks(LIBRARY_LINK),
}
