import { defineComponent, ref } from 'vue'
import { LABEL } from './c'
export default defineComponent({
  setup() {
    const k = ref(0)
    return () => (
      <section>
        <button id="k" onClick={() => k.value++}>
          {k.value}
        </button>
        {LABEL}
      </section>
    )
  },
})
