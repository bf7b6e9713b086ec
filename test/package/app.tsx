import { createSSRApp, defineComponent } from 'vue'
import { renderToString } from 'vue/server-renderer'

const Hello = defineComponent((props: { who: string }, { slots }) => () => (
  <p>
    {slots.default?.()}, {props.who}
  </p>
))

export const render = () =>
  renderToString(
    createSSRApp(() => (
      <Hello who="you">
        <b v-if={Hello}>Hi</b>
      </Hello>
    )),
  )
export const EXPECTED = /^<p>(<!--\[-->)?<b>Hi<\/b>(<!--\]-->)?, you<\/p>$/
