import { createSSRApp, defineComponent } from 'vue'
import { renderToString } from 'vue/server-renderer'

const Hello = defineComponent((props: { who: string }, { slots }) => () => (
  <p>
    {slots.default?.()}, {encodeURI(props.who)}
  </p>
))

const App = () => (
  <Hello who="you">
    <b v-if={Hello}>Hi</b>
  </Hello>
)

/** Rejects unless this file was compiled as it should be, with `v-if` and `resolveType`. */
export async function assertRenders() {
  const html = await renderToString(createSSRApp(App))
  if (!/^<p>(<!--\[-->)?<b>Hi<\/b>(<!--\]-->)?, you<\/p>$/.test(html)) {
    throw new Error(`The app rendered ${html}`)
  }
}
