import { defineComponent, ref } from 'vue'
import { LABEL } from './c'
import Child from './Child'
export default defineComponent(() => {
  const n = ref(0)
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      <p>{LABEL}</p>
      <Child />
    </div>
  )
})
