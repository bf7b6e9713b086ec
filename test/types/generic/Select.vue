<script setup lang="ts" generic="T">
defineProps<{ options: T[]; label?: (option: T) => string }>()
defineModel<T>({ required: true })
defineModel<T[]>('recent')
defineEmits<{ pick: [option: T] }>()
defineSlots<{
  default(scope: { option: T; index: number }): unknown
  summary?(scope: { chosen: T | undefined; all: T[]; group: { first: T; since: Date } }): unknown
  empty?(): unknown
}>()
</script>

<template><slot :option="options[0]!" :index="0" /></template>
