import { defineComponent } from 'vue'
export default defineComponent({
  data: () => ({ n: 1 }),
  render(this: { n: number }) {
    return <p>{this.n}</p>
  },
})
