import { defineComponent } from 'vue'
import { Card, Field } from './components.tsx'
import { exactly } from './exactly.ts'

const Row = defineComponent({
  props: { id: Number, title: { type: Array<string>, required: true } },
  emits: { click: (row: number) => row > 0 },
})
const Label = (props: { text: string }) => <b>{props.text}</b>
declare const state: { text: string; count: number }

export const accepted = [
  <Field v-model={state.text} id="a" tabindex={0} role="button" placeholder="Name" href="/" />,
  <Card onClick={(event) => exactly<MouseEvent>()(event)} onFocus={[() => {}, () => {}]} />,
  <Card onKeyup_enter={(event) => exactly<KeyboardEvent>()(event)} onSubmit_prevent />,
  <Card onClickCapture={(event) => exactly<MouseEvent>()(event)} />,
  <Label
    text="a"
    title="b"
    class={['a', { b: true }]}
    style={{ color: 'red' }}
    viewBox="0 0 1 1"
  />,
  <Row id={1} title={['a']} onClick={(row) => exactly<number>()(row)} />,
  <Row title={[]} onClick_once={(row) => exactly<number>()(row)} />,
  <Row title={[]} onClickOnce={(row) => exactly<number>()(row)} />,
]

export const refused = [
  // @ts-expect-error the prop is a number, whatever the attribute of that name takes
  <Field v-model={state.text} size="big" />,
  // @ts-expect-error so is this one
  <Row id="a" title={[]} />,
  // @ts-expect-error the prop is still required
  <Row />,
  // @ts-expect-error the declared event gives a number
  <Row title={[]} onClick={(event: MouseEvent) => event} />,
  // @ts-expect-error the model is a string
  <Field v-model={state.count} id="a" />,
  // @ts-expect-error neither a prop nor an attribute
  <Field v-model={state.text} sise={1} />,
  // @ts-expect-error an id is a string
  <Card id={{}} />,
  // @ts-expect-error a click is no keyboard event
  <Card onClick={(event: KeyboardEvent) => event.key} />,
]
