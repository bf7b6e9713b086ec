/* global defineComponent, CareTip */
import './scoped.css?scoped'

export default defineComponent(() => () => (
  <section>
    <span>own</span>
    <CareTip />
  </section>
))
