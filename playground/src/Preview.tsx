import { defineComponent, onBeforeUnmount, ref } from 'vue'
import vue from 'vue/dist/vue.runtime.esm-browser.js?raw'
import page from './frame.html?raw'

/** Runs the code once, in a frame with no origin and no network. Give it a new key for new code. */
export default defineComponent({
  props: { code: { type: String, required: true } },
  emits: ['failure'],
  setup(props, { emit }) {
    const frame = ref<HTMLIFrameElement>()
    const start = () => frame.value?.contentWindow?.postMessage({ vue, code: props.code }, '*')
    const receive = ({ source, data }: MessageEvent<unknown>) => {
      if (source === frame.value?.contentWindow && typeof data === 'string') emit('failure', data)
    }
    addEventListener('message', receive)
    onBeforeUnmount(() => removeEventListener('message', receive))

    return () => (
      <iframe
        ref={frame}
        title="Preview"
        sandbox="allow-scripts allow-forms"
        srcdoc={page}
        onLoad_once={start}
      />
    )
  },
})
