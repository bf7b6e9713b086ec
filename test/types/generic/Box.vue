<script setup lang="ts" generic="T">
const value = defineModel<T>({ required: true })
</script>

<template><slot :value="value" /></template>
