import { defineAsyncComponent, defineComponent } from 'vue'

const word = 'old'
const Late = defineAsyncComponent(async () => () => <i>{word}</i>)

export default defineComponent(() => () => (
  <p>
    <Late />
  </p>
))
