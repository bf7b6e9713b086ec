import { defineComponent } from 'vue'
const steps = { setup: 'Set up', review: 'Review' }
export default defineComponent(() => () => (
  <ol>
    {Object.values(steps).map((s) => (
      <li>{s}</li>
    ))}
  </ol>
))
