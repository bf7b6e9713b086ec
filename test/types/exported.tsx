// A library must be able to write declarations for these.
import { defineComponent } from 'vue'
import type { JSX } from 'vue/jsx-runtime'

export const Box = defineComponent((props: JSX.IntrinsicElements['div']) => () => (
  <div {...props} />
))
export const listener = (props: JSX.IntrinsicElements['a']) => props.onClick
