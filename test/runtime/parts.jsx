import { defineComponent, ref } from 'vue'

export const count = ref(0)
export const renders = []

export const Box = defineComponent((_, { slots }) => {
  const first = slots.default().length
  return () => (renders.push('box'), (<section data-first={first}>{slots.default()}</section>))
})

export const Counter = defineComponent({
  props: ['into'],
  setup: (props) => () => (
    <div>
      <h1>Count</h1>
      <b v-once>{count.value}</b>
      <i>{count.value}</i>
      <props.into>fixed</props.into>
    </div>
  ),
})
