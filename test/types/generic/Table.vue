<script setup lang="ts" generic="Row extends { id: number }, Key extends keyof Row">
defineProps<{ source: { rows: readonly Row[] }; sortBy?: Key; format?: (row: Row) => string }>()
const selected = defineModel<Row | null>('selected')
const select = (row: Row) => void (selected.value = row)
</script>

<template>
  <slot name="header" :sortBy="sortBy" />
  <slot v-for="row in source.rows" name="row" :row="row" :select="select" />
</template>
