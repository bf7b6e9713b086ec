import { defineComponent } from 'vue'

export default defineComponent(async () => {
  const text = await new Promise<string>((resolve) => setTimeout(resolve, 300, 'Worth the wait.'))
  return () => <q>{text}</q>
})
