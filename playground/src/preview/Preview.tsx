import frameScript from 'virtual:frame-script'
import { defineComponent, ref } from 'vue'
import vue from 'vue/dist/vue.runtime.esm-browser.js?raw'
import page from '../frame/frame.html?raw'
import type { Position, Report, Start } from '../frame/protocol.ts'
import { useWindowListener } from '../window-listener.ts'

const LEFT: Report = {
  kind: 'error',
  message: 'The program left its page, as by setting `location`. The preview can show no other.',
  calls: [],
}

const isPosition = (value?: Partial<Position>) =>
  Number.isInteger(value?.line) && Number.isInteger(value?.column)

/** The program can post messages of its own. */
const isReport = (data?: Partial<Report>): data is Report =>
  typeof data?.message === 'string' && Array.isArray(data.calls) && data.calls.every(isPosition)

/** Runs the program once, in a frame with no origin and no network. A new key runs it again. */
export default defineComponent({
  props: {
    code: { type: String, required: true },
    timeLimitSeconds: { type: Number, required: true },
  },
  emits: ['report'],
  setup(props, { emit }) {
    const frame = ref<HTMLIFrameElement>()
    let hasStarted = false

    function onLoad(): void {
      if (hasStarted) return emit('report', LEFT)
      hasStarted = true
      const start: Start = { vue, ...props }
      frame.value?.contentWindow?.postMessage(start, '*')
    }

    useWindowListener('message', ({ source, data }: MessageEvent<Partial<Report> | undefined>) => {
      if (source === frame.value?.contentWindow && isReport(data)) emit('report', data)
    })

    return () => (
      <iframe
        ref={frame}
        title="Preview"
        sandbox="allow-scripts allow-forms"
        srcdoc={`${page}<script>${frameScript}</script>`}
        onLoad={onLoad}
      />
    )
  },
})
