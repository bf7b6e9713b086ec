<script setup>
import { NButton, NCard, NDataTable, NInput, NPagination, NSpace } from 'naive-ui'
import { useI18n } from 'vue-i18n'
import { useJobList } from './use-job-list.js'

const { t } = useI18n()
const { rows, query, page, pageSize, pageCount, loading, running, columns, load, search, create } =
  useJobList()
</script>

<template>
  <NSpace vertical>
    <NCard size="small">
      <NSpace justify="space-between">
        <NButton type="primary" size="small" @click="create">{{ t('jobs.create') }}</NButton>
        <span class="running">{{ t('jobs.running', { count: running }) }}</span>
        <NSpace>
          <NInput
            v-model:value="query"
            size="small"
            :placeholder="t('jobs.searchHint')"
            clearable
          />
          <NButton size="small" @click="search">{{ t('jobs.search') }}</NButton>
        </NSpace>
      </NSpace>
    </NCard>
    <NCard :title="t('jobs.title')">
      <NSpace vertical>
        <NDataTable :loading="loading" :columns="columns" :data="rows" striped />
        <NSpace justify="center">
          <NPagination
            v-model:page="page"
            v-model:page-size="pageSize"
            :page-count="pageCount"
            :page-sizes="[10, 30, 50]"
            show-size-picker
            show-quick-jumper
            @update-page="load"
            @update-page-size="search"
          />
        </NSpace>
      </NSpace>
    </NCard>
  </NSpace>
</template>
