import { defineStore } from 'pinia'

export const useProjectStore = defineStore('projects', {
  state: () => ({
    chosenId: 1,
    projects: Array.from({ length: 20 }, (_, index) => ({
      id: index + 1,
      name: `Project ${index + 1}`,
      summary: `What project ${index + 1} is for.`,
      status: index % 3 ? 'active' : 'paused',
      members: 2 + (index % 5),
    })),
  }),
  actions: {
    choose(id) {
      this.chosenId = id
    },
    archive(id) {
      this.projects = this.projects.filter((project) => project.id !== id)
    },
  },
})
