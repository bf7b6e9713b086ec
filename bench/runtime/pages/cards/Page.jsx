import { NButton, NCard, NSpace, NTag, NText } from 'naive-ui'
import { defineComponent } from 'vue'
import { useI18n } from 'vue-i18n'
import { useProjectStore } from './store.js'

export default defineComponent({
  name: 'ProjectsPage',
  setup() {
    const { t } = useI18n()
    const store = useProjectStore()

    return () => (
      <section class="projects">
        <h1>{t('projects.title')}</h1>
        {store.projects.map((project) => (
          <NCard
            key={project.id}
            title={project.name}
            embedded={project.id === store.chosenId}
            size="small"
          >
            <p>{project.summary}</p>
            <NSpace align="center">
              <NTag type={project.status === 'active' ? 'success' : 'warning'}>
                {t(`projects.${project.status}`)}
              </NTag>
              <NText depth={3}>{t('projects.members', { count: project.members })}</NText>
              <NButton
                type={project.id === store.chosenId ? 'primary' : 'default'}
                onClick={() => store.choose(project.id)}
              >
                {t('projects.choose')}
              </NButton>
              <NButton quaternary onClick={() => store.archive(project.id)}>
                {t('projects.archive')}
              </NButton>
            </NSpace>
          </NCard>
        ))}
      </section>
    )
  },
})
