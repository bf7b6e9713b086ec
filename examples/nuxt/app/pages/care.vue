<script setup lang="tsx">
definePageMeta({ heading: 'Plant care' })

const drops = ref(1)
const Water = () => <p>Water: {'●'.repeat(drops.value)}</p>
</script>

<template>
  <section>
    <Water />
    <button @click="drops++">More water</button>
    <CareTip><span>Too dry is better than too wet.</span></CareTip>
  </section>
</template>
