import { defineComponent, ref } from 'vue'
import { log } from './log'
const Modal = defineComponent({
  setup() {
    const k = ref(0)
    return () => (
      <section>
        <button id="k" onClick={() => k.value++}>
          {k.value}
        </button>
      </section>
    )
  },
})
Modal.confirm = (text: string) => log(text)
export default Modal
