import { defineComponent, h, ref } from 'vue'
const Box = defineComponent(
  (_, { slots }) =>
    () =>
      h('div', slots.default!()),
)
export default defineComponent(() => {
  const n = ref(0)
  const label = () => 'Count'
  return () => (
    <div>
      <Box>
        <b>{label()}</b>
      </Box>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
    </div>
  )
})
