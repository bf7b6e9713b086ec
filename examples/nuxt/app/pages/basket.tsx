import { ClientOnly } from '#components'

export default defineNuxtComponent({
  setup() {
    definePageMeta({ heading: 'Your basket' })

    const basket = useBasket()
    const isGift = ref(false)

    return () => (
      <section>
        <ul>
          {Object.entries(basket.value).map(([name, count]) => (
            <li key={name}>
              {count} × {name}
            </li>
          ))}
        </ul>
        <label>
          <input type="checkbox" v-model={isGift.value} /> Gift wrap
        </label>
        <p vShow={isGift.value}>We will leave out the receipt.</p>
        <ClientOnly>
          {{
            default: () => <p>Delivery to {Intl.DateTimeFormat().resolvedOptions().timeZone}</p>,
            fallback: () => <p>Finding your time zone…</p>,
          }}
        </ClientOnly>
      </section>
    )
  },
})
