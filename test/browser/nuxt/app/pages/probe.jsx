/* global defineComponent, definePageMeta, ref, useRoute, ClientOnly, NuxtLink, SpelledOut, TypedLabel */

const fromMeta = () => <i>from the meta</i>

// Nothing is imported. Nuxt's own compiler has no `v-if`, and no lists in `isCustomElement`.
export default defineComponent({
  setup() {
    definePageMeta({ heading: 'Probe', badge: fromMeta })
    const count = ref(0)
    const { badge } = useRoute().meta
    return () => (
      <section>
        <p v-if={count.value === 0}>untouched</p>
        <p v-else>touched</p>
        <button onClick={() => count.value++}>Count {count.value}</button>
        <TypedLabel text="typed" loud />
        <SpelledOut amount={count.value} />
        <NuxtLink to="/">Home {count.value}</NuxtLink>
        <ClientOnly>only here</ClientOnly>
        <from-vue />
        <from-module />
        {badge()}
      </section>
    )
  },
})
