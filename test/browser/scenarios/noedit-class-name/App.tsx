import { defineComponent } from 'vue'
const NotFound = class extends Error {
  name = this.constructor.name
}
export default defineComponent(() => () => <p>{String(new NotFound('x'))}</p>)
