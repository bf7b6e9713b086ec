import { NButton, NCard, NDataTable, NInput, NPagination, NSpace } from 'naive-ui'
import { defineComponent } from 'vue'
import { useI18n } from 'vue-i18n'
import { useJobList } from './use-job-list.js'

export default defineComponent({
  name: 'JobsPage',
  setup() {
    const { t } = useI18n()
    return { t, ...useJobList() }
  },
  render() {
    const { t, loading } = this
    return (
      <NSpace vertical>
        <NCard size="small">
          <NSpace justify="space-between">
            <NButton type="primary" size="small" onClick={this.create}>
              {t('jobs.create')}
            </NButton>
            <span class="running">{t('jobs.running', { count: this.running })}</span>
            <NSpace>
              <NInput
                v-model:value={this.query}
                size="small"
                placeholder={t('jobs.searchHint')}
                clearable
              />
              <NButton size="small" onClick={this.search}>
                {t('jobs.search')}
              </NButton>
            </NSpace>
          </NSpace>
        </NCard>
        <NCard title={t('jobs.title')}>
          <NSpace vertical>
            <NDataTable loading={loading} columns={this.columns} data={this.rows} striped />
            <NSpace justify="center">
              <NPagination
                v-model:page={this.page}
                v-model:pageSize={this.pageSize}
                pageCount={this.pageCount}
                pageSizes={[10, 30, 50]}
                showSizePicker
                showQuickJumper
                onUpdatePage={this.load}
                onUpdatePageSize={this.search}
              />
            </NSpace>
          </NSpace>
        </NCard>
      </NSpace>
    )
  },
})
