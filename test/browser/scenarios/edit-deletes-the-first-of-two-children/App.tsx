import { defineComponent, ref } from 'vue'
import User from './User'
export default defineComponent(() => {
  const n = ref(0)
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      <User id={1} />
      <User id={2} />
    </div>
  )
})
