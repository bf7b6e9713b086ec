<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { same } from '../exactly.ts'
import { Input, List, Select, Table } from './components.tsx'

type User = { id: number; name: string }
defineProps<{ users: User[] }>()
const user = defineModel<User>({ required: true })
const input = useTemplateRef('input')
const text = () => same<string>()(input.value!.text)
</script>

<template>
  <List :items="users" @pick="(picked) => same<User>()(picked)" />
  <Table v-slot="{ row }" :rows="users" column="id" @sort-by="(by) => same<'id'>()(by)">
    <p :title="same<User>()(row).name" />
  </Table>
  <Select v-model="user" :options="users" />
  <Input ref="input" />
  <!-- @vue-expect-error the items are required -->
  <List />
</template>
