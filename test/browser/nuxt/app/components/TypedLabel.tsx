export default defineNuxtComponent({
  setup(props: { text: string; loud?: boolean }) {
    return () => <em>{props.loud ? props.text.toUpperCase() : props.text}</em>
  },
})
