import { defineComponent, ref } from 'vue'
import { Button } from './ui'
export default defineComponent(() => {
  const n = ref(0)
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      <Button />
    </div>
  )
})
