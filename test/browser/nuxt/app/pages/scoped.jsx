/* global defineComponent */
import './scoped.css?scoped'

export default defineComponent(() => () => (
  <section>
    <span>own</span>
  </section>
))
