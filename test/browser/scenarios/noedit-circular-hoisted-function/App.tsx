import { defineComponent } from 'vue'
import { menu } from './menu'
export function icon(name: string) {
  return <i class={name} />
}
export default defineComponent(() => () => <p>{menu.map((m) => [m.icon, m.label])}</p>)
