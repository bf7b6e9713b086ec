// Its rules reach only the elements of this file.
import './care-tip.css?scoped'

export default defineComponent((_, { slots }) => {
  return () => (
    <aside>
      <b>Tip:</b> {slots.default?.()}
    </aside>
  )
})
