import { ref } from 'vue'

export default {
  setup() {
    const name = ref('JSX')
    return () => (
      <label class="greeting">
        <input v-model={name.value} />
        <b v-show={name.value}>Hello, {name.value}!</b>
      </label>
    )
  },
}
