<script setup lang="ts" generic="Row extends Record<string, any>">
defineProps<{ rows: Row[] }>()
defineSlots<{
  default?: (scope: { row: Row; attrs: Record<string, any> }) => unknown
  cell?: (scope: { cell: { row: Row; column: string } }) => unknown
}>()
</script>

<template>
  <p v-for="row in rows" :title="row.title" @click="(event) => event.button">
    <slot :row="row" :attrs="{}" />
  </p>
</template>
