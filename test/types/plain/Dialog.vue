<script setup lang="ts">
defineProps<{ title?: string }>()
defineSlots<{
  default(scope: { close: () => void }): unknown
  header?(scope: { title: string }): unknown
  footer?(): unknown
}>()
</script>

<template><slot :close="() => {}" /></template>
