import { defineComponent, ref, shallowReactive, watchEffect } from 'vue'
const toasts = shallowReactive<any[]>([])
export default defineComponent(() => {
  const saved = ref(false)
  watchEffect(() => {
    if (saved.value) toasts.push(<b>Saved</b>)
  })
  return () => (
    <div>
      <button onClick={() => (saved.value = true)}>old</button>
      {toasts}
    </div>
  )
})
