interface Props {
  name: string
  price: number
}

// `resolveType` makes the run-time props and emits from these types.
export default defineComponent<Props, { add: [] }>((props, { emit }) => {
  return () => (
    <li>
      <b>{props.name}</b> €{props.price}
      <button onClick={() => emit('add')}>Add {props.name}</button>
    </li>
  )
})
