// Nuxt would find these by itself. The import is for TypeScript, which then checks their props.
import { NuxtLink, NuxtPage } from '#components'

export default defineComponent(() => {
  const route = useRoute()
  const basket = useBasket()
  const size = computed(() => Object.values(basket.value).reduce((sum, count) => sum + count, 0))

  return () => (
    <main>
      <nav>
        <NuxtLink to="/">Plants</NuxtLink>
        <NuxtLink to="/basket">Basket ({size.value})</NuxtLink>
        <NuxtLink to="/care">Care</NuxtLink>
      </nav>
      <h1>{route.meta.heading}</h1>
      <NuxtPage />
    </main>
  )
})
