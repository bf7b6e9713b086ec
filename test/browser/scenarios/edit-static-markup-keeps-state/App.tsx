import { defineComponent, ref } from 'vue'
export default defineComponent(() => {
  const count = ref(0)
  return () => (
    <main>
      <h1 class="a">old</h1>
      <button onClick={() => count.value++}>{count.value}</button>
    </main>
  )
})
