import { defineComponent, ref, reactive } from 'vue'
export default defineComponent(() => {
  const n = ref(0)
  const form = reactive({ name: '', ok: false })
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      <label>
        Name
        <input v-model={form.name} />
      </label>
      <p>{JSON.stringify(form)}</p>
    </div>
  )
})
