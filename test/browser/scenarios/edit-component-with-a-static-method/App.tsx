import { defineComponent, ref } from 'vue'
import Child from './Child'
export default defineComponent(() => {
  const n = ref(0)
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      <Child />
    </div>
  )
})
