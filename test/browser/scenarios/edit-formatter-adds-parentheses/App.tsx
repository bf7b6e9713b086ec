import { defineComponent, ref } from 'vue'
export default defineComponent(() => {
  const n = ref(0)
  const rows = () => [1, 2].map((i) => <b>{i}</b>)
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      {rows()}
    </div>
  )
})
