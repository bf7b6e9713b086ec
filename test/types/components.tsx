import { defineComponent, type PropType, type SlotsType } from 'vue'

export const Field = defineComponent({
  props: { modelValue: { type: String, required: true }, size: Number },
  emits: { 'update:modelValue': (value: string) => !!value, pick: (id: number) => id > 0 },
})

export const Name = defineComponent({
  props: {
    firstName: { type: String, required: true },
    age: { type: Number, required: true },
    note: String,
  },
  emits: ['update:firstName', 'update:age', 'update:note'],
})

export const Card = defineComponent({
  slots: Object as SlotsType<{
    default: { count: number }
    header?: (scope: { title: string }) => unknown
  }>,
})

export const Plain = defineComponent({ props: { on: Boolean } })

export const Form = defineComponent({
  props: {
    action: { type: String, required: true },
    method: String as PropType<'get' | 'post'>,
    modelValue: String,
    disabled: Boolean,
    labelWidth: { type: Number, default: 80 },
  },
  emits: ['update:modelValue', 'submit', 'reset'],
})
