import { PlantRow } from '#components'

export default defineComponent({
  async setup() {
    definePageMeta({ heading: 'Plants for sale' })

    const basket = useBasket()
    const search = ref('')
    const { data: plants } = await useFetch('/api/plants', { default: () => [] })
    const add = (name: string) => (basket.value[name] = (basket.value[name] ?? 0) + 1)

    // Type in the field, then edit this JSX: the text stays.
    return () => (
      <section>
        <label>
          Search <input v-model={search.value} />
        </label>
        <ul>
          {plants.value
            .filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase()))
            .map(({ name, price }) => (
              <PlantRow key={name} name={name} price={price} onAdd={() => add(name)} />
            ))}
        </ul>
      </section>
    )
  },
})
