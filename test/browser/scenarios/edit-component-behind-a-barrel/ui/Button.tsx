import { defineComponent } from 'vue'
export const buttonProps = { size: { type: String, default: 'm' } }
export const Button = defineComponent({
  props: buttonProps,
  setup(props) {
    const step = 1
    return () => (
      <b>
        {props.size} {step}
      </b>
    )
  },
})
