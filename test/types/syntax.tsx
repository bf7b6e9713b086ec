import { KeepAlive, useSlots } from 'vue'
import { Card, Field, Name, Plain } from './components.tsx'
import { exactly } from './exactly.ts'

declare const state: { text: string; count: number; on: boolean }

export const elements = [
  <p vShow={state.on} vHtml="<b />" vText={state.count} vPin={[1, 'top']} v-pin:top_smooth />,
  <input vModel={state.text} value_prop="a" />,
  <p on={{ click: (event) => exactly<MouseEvent>()(event), custom: () => {} }} />,
  <p onClick={[(event) => exactly<MouseEvent>()(event), () => {}]} />,
  <p onClickCapture={(event) => exactly<MouseEvent>()(event)} onClickOnce={() => {}} />,
  <form onClick_stop_prevent={(event) => exactly<MouseEvent>()(event)} onSubmit_prevent />,
  <input onKeyup_enter={(event) => exactly<KeyboardEvent>()(event)} />,
  <p
    v-if={state.on}
    v-once
    v-memo={[state.count]}
    v-on={{ click: (event) => exactly<MouseEvent>()(event) }}
  />,
  // @ts-expect-error a click is no keyboard event
  <p onClick_stop={(event: KeyboardEvent) => event.key} />,
  // @ts-expect-error no such event
  <p onClik_stop={() => {}} />,
  // @ts-expect-error no such attribute
  <p valeu="a" />,
]

export const templateForms = [
  <p v-bind={{ id: 'a' }} vBind={null} v-bind:title={state.text} v-bind:$name$={1} v-pin:$edge$ />,
  <Plain v-bind={{ on: true }} vBind={{ on: true }} v-bind:on={state.on} />,
  <component is={Field} v-model={state.text} />,
  <KeepAlive>{useSlots()}</KeepAlive>,
]

export const models = [
  <Field v-model={state.text} />,
  <Field vModel={state.text} vShow={state.on} />,
  <Field v-model_trim={state.text} />,
  <Field v-model={[state.text, ['trim']]} />,
  <Field
    modelValue="a"
    onPick={[(id) => exactly<number>()(id)]}
    onPick_once={(id) => exactly<number>()(id)}
  />,
  <Name v-model:firstName={state.text} v-model:age={state.count} />,
  <Name v-model:first-name={state.text} age={1} v-model:note={state.text} />,
  <Name v-model={[state.text, 'firstName']} age={1} />,
  <Name
    v-models={[
      [state.text, 'firstName'],
      [state.count, 'age'],
    ]}
  />,
  // @ts-expect-error the model is a string
  <Field v-model={state.count} />,
  // @ts-expect-error also in camel case
  <Field vModel={state.count} />,
  // @ts-expect-error the model is required
  <Field size={1} />,
  // @ts-expect-error age is required
  <Name v-model:firstName={state.text} />,
  // @ts-expect-error age is a number
  <Name firstName="a" v-model:age={state.text} />,
  // @ts-expect-error an optional model is checked too
  <Name firstName="a" age={1} v-model:note={state.count} />,
  // @ts-expect-error other props are checked as before
  <Field v-model={state.text} size="big" />,
]

export const slots = [
  <Card v-slots={{ header: ({ title }) => exactly<string>()(title) }}>
    beside <b>children</b>
  </Card>,
  <Card vSlots={{ default: ({ count }) => exactly<number>()(count), header: null }} />,
  <Card v-slots:header={({ title }) => exactly<string>()(title)} />,
  <Card>{({ count }) => exactly<number>()(count)}</Card>,
  <Card>{{ header: ({ title }) => exactly<string>()(title) }}</Card>,
  <Plain v-slots={{ any: (scope) => scope.thing }}>{(scope) => scope.thing}</Plain>,
  // @ts-expect-error no such slot
  <Card v-slots={{ footer: () => 'a' }} />,
  // @ts-expect-error no such parameter
  <Card v-slots={{ header: ({ count }) => count }} />,
  // @ts-expect-error no such parameter
  <Card>{({ title }) => title}</Card>,
]
