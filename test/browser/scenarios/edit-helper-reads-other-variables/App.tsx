import { defineComponent, ref } from 'vue'
export default defineComponent(() => {
  const count = ref(0)
  const label = 'outer'
  const last = ''
  const title = (text: string) => <h1>{text}</h1>
  return () => {
    const rows = []
    for (const label of ['a', 'b']) {
      const upper = label.toUpperCase()
      const cell = (size: number) => <td>{size}</td>
      rows.push(<tr key={upper}>{cell(1)}</tr>)
    }
    return (
      <main>
        {title(label + last)}
        <table>{rows}</table>
        <button onClick={() => count.value++}>{count.value}</button>
      </main>
    )
  }
})
