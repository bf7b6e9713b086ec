// Checked by vue-tsc beside the .vue files, and by tsc beside the declarations made from them.
import type { ObjectPlugin, Slots } from 'vue'
import { same } from '../exactly.ts'
import Dialog from './Dialog.vue'
import Rows from './Rows.vue'

/** As Element Plus exports its components. */
declare const Installable: typeof Dialog & ObjectPlugin
declare const slots: Slots
declare const someSlots: Partial<Record<'header' | 'other', () => string>>
declare const text: string
declare const mystery: unknown

declare module 'vue' {
  interface GlobalComponents {
    AppDialog: typeof Installable
  }
}

export const typed = [
  <Dialog>{({ close }) => same<() => void>()(close)}</Dialog>,
  <Dialog>{{ header: ({ title }) => same<string>()(title), footer: () => 'a' }}</Dialog>,
  <Dialog v-slots:header={({ title }) => same<string>()(title)} />,
  <Installable v-slots={{ header: ({ title }) => same<string>()(title) }} />,
  <app-dialog v-slots={{ header: ({ title }) => same<string>()(title) }} />,
  <Rows names={[]} v-slots={{ row: ({ index }) => same<number>()(index) }} />,
  // @ts-expect-error no such parameter
  <Dialog>{({ title }) => title}</Dialog>,
  // @ts-expect-error the title is a string
  <Dialog v-slots={{ header: ({ title }) => title.toFixed() }} />,
]

export const stillAccepted = [
  <Rows names={['first']} v-slots={{ caption: (scope) => scope.thing, first: () => 'a' }} />,
  <Rows names={[]}>{(scope) => scope.thing}</Rows>,
  <Rows names={[]}>{{ caption: (scope) => scope.thing }}</Rows>,
  <Dialog v-slots={slots}>{mystery}</Dialog>,
  <Dialog v-slots={someSlots}>{slots}</Dialog>,
  <Dialog v-slots={{ ...slots, header: undefined, footer: text && (() => text) }} />,
  <Dialog v-slots={mystery} />,
  <Dialog v-slots={{ header: (scope: { title: 'a'; more?: 1 }) => scope.title }} />,
]
