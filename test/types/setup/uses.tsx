// Checked beside components.tsx, and beside the declarations made from it.
import { createApp, defineAsyncComponent, h, useTemplateRef, type Component } from 'vue'
import { same } from '../exactly.ts'
import { Cells, Described, Editor, Either, Input, List, Listed, Names } from './components.tsx'
import { NoProps, Pager, Panel, Select, Table, Twice } from './components.tsx'

interface User {
  id: number
  name: string
}
declare const users: User[]
declare const state: { user: User; users: User[]; text: string; texts: string[]; page: number }

export const props = [
  <List items={users} size={1} key="a" class="b" vShow={true} />,
  <Either kind="a" a="a" />,
  // @ts-expect-error the items are required
  <List size={1} />,
  // @ts-expect-error no such prop
  <List items={users} sise={1} />,
  // @ts-expect-error the type argument says users
  <List<User> items={['a']} />,
  // @ts-expect-error no such column
  <Table rows={users} column="age" />,
  // @ts-expect-error this kind has a
  <Either kind="a" b={1} />,
]

export const events = [
  <List items={users} onPick={(user) => same<User>()(user)} />,
  <List onPick={(user) => same<User>()(user)} items={users} />,
  <List<User> items={[]} onPick={(user) => same<User>()(user)} />,
  <List items={users} onPick_once={(user) => same<User>()(user)} />,
  <List items={users} onPickOnce={(user) => same<User>()(user)} />,
  <List items={users} onPick={[(user) => same<User>()(user), () => {}]} />,
  <List items={users} on={{ pick: (user) => same<User>()(user) }} />,
  <Table
    rows={users}
    column="id"
    onSortBy={(by, rows) => [same<'id'>()(by), same<User[] | undefined>()(rows)]}
  />,
  <Pager page={1} onLastPage={(...args) => same<[]>()(args)} onJump={(by) => same<1 | -1>()(by)} />,
  <Pager page={1} onLast-page={(...args) => same<[]>()(args)} />,
  <Editor draft={state.user} onSave={(user) => same<User>()(user)} onClose={() => {}} />,
  <Editor draft={state.user} onAutoSave={(user) => same<User>()(user)} />,
  <Listed items={users} onPick={(user) => same<User>()(user)} onOther={() => {}} />,
  <Described items={users} onPick={(user) => same<User>()(user)} />,
  <NoProps onDone={(at) => same<Date>()(at)} />,
  <Names onOpen={() => {}} onShut={(why: string) => why} />,
  <Either kind="b" b={1} onPick={(id) => same<number>()(id)} />,
  <Twice onPick={(id) => same<number>()(id) > 0} />,
  // @ts-expect-error the event gives a user
  <List items={users} onPick={(text: string) => text} />,
  // @ts-expect-error no such event
  <List items={users} onPik={() => {}} />,
  // @ts-expect-error the event gives nothing
  <Editor draft={1} onClose={(draft: number) => draft} />,
  // @ts-expect-error the prop of that name keeps its type
  <Twice onPick={() => 'a'} />,
]

export const models = [
  <Select v-model={state.user} onUpdate:modelValue={(user) => same<User>()(user)} />,
  <Select options={users} v-model={state.user} v-model:recentPicks={state.users} />,
  <Select v-model_trim={state.text} v-model:recent-picks={state.texts} />,
  <Select modelValue={state.user} onUpdate:recentPicks={(all) => same<User[]>()(all)} />,
  <Pager v-model:page={state.page} />,
  // @ts-expect-error the options are users
  <Select options={users} v-model={state.text} />,
  // @ts-expect-error so are the recent picks
  <Select v-model={state.user} v-model:recentPicks={state.texts} />,
  // @ts-expect-error the model is required
  <Select options={users} />,
  // @ts-expect-error the page is a number
  <Pager v-model:page={state.text} />,
]

export const slots = [
  <Table rows={users} column="name">
    {({ row, value }) => [same<User>()(row), same<string>()(value)]}
  </Table>,
  <Table rows={users} column="id">
    {{ default: ({ value }) => same<number>()(value), empty: () => 'none' }}
  </Table>,
  <Table
    v-slots={{ footer: ({ find }) => same<User | undefined>()(find(1)) }}
    rows={users}
    column="id"
  />,
  <Table<User, 'id'> rows={[]} column="id" v-slots:default={({ row }) => same<User>()(row)} />,
  <Cells row={state.user} v-slots={{ name: ({ row }) => same<User>()(row) }} />,
  <Panel>{({ open }) => same<boolean>()(open)}</Panel>,
  <List items={users} v-slots={{ any: (scope) => scope.thing }} />,
  // @ts-expect-error no such slot
  <Table rows={users} column="id" v-slots={{ header: () => 'a' }} />,
  // @ts-expect-error a row is a user
  <Table rows={users} column="id" v-slots={{ default: (scope: { row: string }) => scope.row }} />,
  // @ts-expect-error no such parameter
  <Panel>{({ shut }) => shut}</Panel>,
]

export const inGenericCode = <Item extends { id: number }>(items: Item[]) => [
  <List items={items} onPick={(item): Item => item} />,
  <Table rows={items} column="id">
    {({ row }): Item => row}
  </Table>,
]

const input = useTemplateRef<InstanceType<typeof Input>>('input')
const select = useTemplateRef<InstanceType<typeof Select<User>>>('select')

export const exposed = [
  <Input ref={input} />,
  same<string>()(input.value!.text),
  same<() => void>()(input.value!.focus),
  same<User>()(select.value!.chosen),
  // @ts-expect-error it chooses a user
  select.value!.choose('a'),
  // @ts-expect-error not exposed
  input.value!.blur(),
]

export const outsideJsx = [
  h(List<User>, { items: users, onPick: (user) => same<User>()(user) }),
  h(List, { items: users }),
  h(Pager, { page: 1, onJump: (by) => same<1 | -1>()(by) }),
  h(Table<User, 'id'>, { rows: users, column: 'id' }, { default: () => 'a' }),
  createApp(List, { items: users }).component('AppTable', Table),
  defineAsyncComponent(async () => Select),
  [List, Table, Select, Pager, Panel, Input] satisfies Component[],
  // @ts-expect-error the page is a number
  h(Pager, { page: 'a' }),
]
