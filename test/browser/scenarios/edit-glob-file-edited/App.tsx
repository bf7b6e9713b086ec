import { defineComponent } from 'vue'
const posts = import.meta.glob<any>('./posts/*.json', { eager: true, import: 'default' })
export default defineComponent(() => () => (
  <ul>
    {Object.values(posts).map((p) => (
      <li>{p.title}</li>
    ))}
  </ul>
))
