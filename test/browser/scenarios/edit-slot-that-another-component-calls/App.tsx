import { defineComponent, ref } from 'vue'
import { Table, Column } from './table'
export default defineComponent(() => {
  const n = ref(0)
  return () => (
    <div>
      <button id="n" onClick={() => n.value++}>
        {n.value}
      </button>
      <Table>
        <Column>{() => <b>one</b>}</Column>
      </Table>
    </div>
  )
})
