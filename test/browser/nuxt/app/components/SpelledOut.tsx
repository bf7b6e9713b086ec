import { defineComponent, ref, unref } from '#imports'

export default defineComponent((props: { amount: number }) => {
  const own = ref(0)
  return () => (
    <u onClick={() => own.value++}>
      amount {unref(props.amount)}, own {own.value}
    </u>
  )
})
