import {
  defineComponent,
  inject,
  ref,
  type FunctionalComponent,
  type InjectionKey,
  type Ref,
  type SlotsType,
} from 'vue'

export const ACCENT: InjectionKey<Ref<string>> = Symbol('accent')

/** A functional component. */
export const Section: FunctionalComponent<{ title: string }> = ({ title }, { slots }) => (
  <section>
    <h2>{title}</h2>
    {slots.default?.()}
  </section>
)
Section.props = ['title']

/** Its parent's `class` and `title` fall through to the span. */
export const Badge = defineComponent((_, { slots }) => {
  const accent = inject(ACCENT)
  return () => <span style={{ background: accent?.value }}>{slots.default?.()}</span>
})

export const List = defineComponent({
  props: { items: { type: Array<string>, required: true } },
  slots: Object as SlotsType<{ item: { text: string; index: number } }>,
  setup:
    (props, { slots }) =>
    () => (
      <ul>
        {props.items.map((text, index) => (
          <li key={text}>{slots.item({ text, index })}</li>
        ))}
      </ul>
    ),
})

export const Counter = defineComponent((props: { name: string }) => {
  const count = ref(0)
  return () => (
    <button onClick={() => count.value++}>
      Counter {props.name}: {count.value}
    </button>
  )
})
