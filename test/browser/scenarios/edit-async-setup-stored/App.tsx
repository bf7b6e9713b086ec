import { defineComponent, Suspense } from 'vue'
const Page = defineComponent({
  async setup() {
    await null
    const head = <h1>old</h1>
    return () => <div>{head}</div>
  },
})
export default defineComponent(() => () => (
  <Suspense>
    <Page />
  </Suspense>
))
