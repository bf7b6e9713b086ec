import { defineComponent, reactive, provide, inject } from 'vue'
const Body = defineComponent(() => {
  const cells = inject<(() => unknown)[]>('cells')!
  return () => <p>{cells.map((cell) => cell())}</p>
})
export const Table = defineComponent((_, { slots }) => {
  provide('cells', reactive([]))
  return () => (
    <div>
      {slots.default!()}
      <Body />
    </div>
  )
})
export const Column = defineComponent((_, { slots }) => {
  inject<(() => unknown)[]>('cells')!.push(() => slots.default!())
  return () => null
})
