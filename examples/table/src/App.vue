<script setup lang="ts">
import { ElTag } from 'element-plus'
import { ref } from 'vue'
import columns from './columns.json'
import DataTable, { type Row } from './DataTable.tsx'

const names = 'Anvil Bolt Chisel Drill Easel File Gauge Hammer Ink Jack Knife Level'.split(' ')
const rows = ref<Row[]>(names.map((name, id) => ({ id, name, note: '', stock: (id * 7) % 12 })))
const selected = ref<Row[]>([])

function remove({ id }: Row) {
  rows.value = rows.value.filter((row) => row.id !== id)
}
</script>

<template>
  <main>
    <h1>Inventory</h1>
    <p role="status">
      {{ selected.length }} selected, {{ rows.filter((row) => row.note).length }} with a note
    </p>
    <DataTable
      :columns
      :rows
      :options="{ border: true, stripe: true }"
      @select="selected = $event"
      @remove="remove"
    >
      <template #stock-header>In stock</template>
      <template #stock="{ row }">
        <ElTag size="small" :type="row.stock ? 'success' : 'danger'">{{
          row.stock || 'sold out'
        }}</ElTag>
      </template>
    </DataTable>
  </main>
</template>

<style>
main {
  max-width: 50rem;
  margin: 2rem auto;
  font-family: system-ui, sans-serif;
}
</style>
