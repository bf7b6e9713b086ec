// Checked by vue-tsc beside the .vue files, and by tsc beside the declarations made from them.
import { ref } from 'vue'
import { exactly } from '../exactly.ts'
import Box from './Box.vue'
import Grid from './Grid.vue'
import Select from './Select.vue'
import Table from './Table.vue'

interface User {
  id: number
  name: string
  friends: User[]
}
declare const users: User[]
declare const state: {
  user: User
  maybe: User | null
  text: string
  texts: string[]
  size: 'small' | 'large'
  on: boolean
}
declare const untyped: any[]
declare const drafts: Partial<User>[]
declare const shapes: ({ radius: number } | { side: number })[]
const reactiveUsers = ref(users)

export const models = [
  <Select options={users} v-model={state.user} onPick={(user) => exactly<User>()(user)} />,
  <Select options={users} vModel={state.user} label={(user) => exactly<User>()(user).name} />,
  <Select options={['a']} v-model_trim={state.text} v-model:recent={state.texts} />,
  <Select options={['a']} v-model={[state.text, ['trim']]} onPick_once={(text) => text.length} />,
  <Select options={[state.texts]} v-model={state.texts} />,
  <Select options={users} modelValue={state.user} />,
  <Select<string> options={[]} v-model={state.text} />,
  <Box v-model={state.text} onUpdate:modelValue={(text) => exactly<string>()(text)} />,
  <Box v-model={state.texts} onUpdate:modelValue={(texts) => exactly<string[]>()(texts)} />,
  <Box v-model={[state.on, ['not']]} onUpdate:modelValue={(on) => exactly<boolean>()(on)} />,
  <Table source={{ rows: users }} v-model:selected={state.maybe} sortBy="name" />,
  // @ts-expect-error the options are users
  <Select options={users} v-model={state.text} />,
  // @ts-expect-error also in the array form
  <Select options={users} v-model={[state.text, ['trim']]} />,
  // @ts-expect-error also in a named model
  <Select options={users} v-model={state.user} v-model:recent={state.texts} />,
  // @ts-expect-error the type argument says number
  <Box<number> v-model={state.text} />,
  // @ts-expect-error the model is required
  <Select options={users} />,
  // @ts-expect-error a row has an id
  <Table source={{ rows: users }} v-model:selected={state.text} />,
  // @ts-expect-error no such column
  <Table source={{ rows: users }} sortBy="age" />,
]

export const slots = [
  <Select options={users} v-model={state.user}>
    {({ option, index }) => [exactly<User>()(option), exactly<number>()(index)]}
  </Select>,
  <Select options={reactiveUsers.value} v-model={state.user}>
    {{ default: ({ option }) => exactly<string>()(option.name), empty: () => 'none' }}
  </Select>,
  <Select
    options={users}
    v-model={state.user}
    v-slots={{
      summary: ({ chosen, all, group }) => [
        exactly<User | undefined>()(chosen),
        exactly<User[]>()(all),
        exactly<User>()(group.first),
        exactly<Date>()(group.since),
      ],
    }}
  />,
  <Select options={users} v-model={state.user}>
    {({ option }: { option: User }) => option.name}
  </Select>,
  <Box v-model={state.size}>{({ value }) => exactly<'small' | 'large'>()(value)}</Box>,
  <Box v-model={state.maybe} v-slots:default={({ value }) => exactly<User | null>()(value)} />,
  <Box<Date> v-model={new Date()}>{({ value }) => exactly<Date>()(value)}</Box>,
  <Table source={{ rows: users }} sortBy="name">
    {{
      header: ({ sortBy }) => exactly<'name' | undefined>()(sortBy),
      row: ({ row, select }) => select(exactly<User>()(row)),
    }}
  </Table>,
  <Grid rows={drafts}>{({ row }) => exactly<string | undefined>()(row.name)}</Grid>,
  <Grid rows={drafts}>{({ attrs }) => attrs.anything}</Grid>,
  <Grid rows={shapes}>{({ row }) => ('side' in row ? row.side : row.radius)}</Grid>,
  <Grid rows={users} v-slots:cell={({ cell }) => exactly<User>()(cell.row)} />,
  <Grid rows={untyped}>{({ row }) => row.anything}</Grid>,
  <Box v-model={untyped[0]}>{({ value }) => value.anything}</Box>,
  <Box v-model={document.body}>{({ value }) => exactly<HTMLElement>()(value)}</Box>,
  // @ts-expect-error a draft has no age
  <Grid rows={drafts}>{({ row }) => row.age}</Grid>,
  // @ts-expect-error a user has no age
  <Box v-model={state.user}>{({ value }) => value.age}</Box>,
  // @ts-expect-error the value may be null
  <Box v-model={state.maybe}>{({ value }) => value.name}</Box>,
  // @ts-expect-error nothing may be chosen
  <Select options={users} v-model={state.user} v-slots:summary={({ chosen }) => chosen.name} />,
  // @ts-expect-error the value is a user
  <Box v-model={state.user} v-slots={{ default: (scope: { value: string }) => scope.value }} />,
  // @ts-expect-error no such parameter
  <Box v-model={state.user}>{({ item }) => item}</Box>,
  // @ts-expect-error no such slot
  <Box v-model={state.user} v-slots={{ footer: () => 'a' }} />,
]

export const inGenericCode = <Item extends { id: number }>(items: Item[], item: Item) => (
  <Table source={{ rows: items }} v-model:selected={item}>
    {{ row: ({ row }) => exactly<number>()(row.id) }}
  </Table>
)
