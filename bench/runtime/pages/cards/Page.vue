<script setup>
import { NButton, NCard, NSpace, NTag, NText } from 'naive-ui'
import { useI18n } from 'vue-i18n'
import { useProjectStore } from './store.js'

const { t } = useI18n()
const store = useProjectStore()
</script>

<template>
  <section class="projects">
    <h1>{{ t('projects.title') }}</h1>
    <NCard
      v-for="project in store.projects"
      :key="project.id"
      :title="project.name"
      :embedded="project.id === store.chosenId"
      size="small"
    >
      <p>{{ project.summary }}</p>
      <NSpace align="center">
        <NTag :type="project.status === 'active' ? 'success' : 'warning'">{{
          t(`projects.${project.status}`)
        }}</NTag>
        <NText :depth="3">{{ t('projects.members', { count: project.members }) }}</NText>
        <NButton
          :type="project.id === store.chosenId ? 'primary' : 'default'"
          @click="store.choose(project.id)"
          >{{ t('projects.choose') }}</NButton
        >
        <NButton quaternary @click="store.archive(project.id)">{{ t('projects.archive') }}</NButton>
      </NSpace>
    </NCard>
  </section>
</template>
