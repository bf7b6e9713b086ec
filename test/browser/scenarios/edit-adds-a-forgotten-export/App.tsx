import { defineComponent, ref } from 'vue'
export default defineComponent(() => {
  const n = ref(0)
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      <p>one</p>
    </div>
  )
})
