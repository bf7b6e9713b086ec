<script setup lang="ts">
import { useSlots } from 'vue'

defineProps<{ names: string[] }>()
const slots = useSlots()
</script>

<template>
  <slot v-for="(name, index) in names" name="row" :index="index" />
  <slot v-for="name in names" :name="name" />
  <component :is="slots.caption" />
</template>
