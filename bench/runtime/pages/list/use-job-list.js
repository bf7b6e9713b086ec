import { storeToRefs } from 'pinia'
import { computed, reactive, toRefs } from 'vue'
import { useI18n } from 'vue-i18n'
import { useJobStore } from './store.js'

export function useJobList() {
  const { t } = useI18n()
  const store = useJobStore()
  const { running } = storeToRefs(store)
  const state = reactive({
    rows: [],
    query: '',
    page: 1,
    pageSize: 10,
    pageCount: 1,
    loading: false,
  })
  const columns = computed(() =>
    ['id', 'name', 'owner', 'queue'].map((key) => ({ key, title: t(`jobs.${key}`) })),
  )

  function load() {
    const found = store.jobs.filter((job) => job.name.includes(state.query))
    state.rows = found.slice((state.page - 1) * state.pageSize, state.page * state.pageSize)
    state.pageCount = Math.ceil(found.length / state.pageSize)
  }

  function search() {
    state.page = 1
    load()
  }

  function create() {
    store.create(t('jobs.untitled'))
    search()
  }

  load()
  return { ...toRefs(state), running, columns, load, search, create }
}
