import { defineStore } from 'pinia'

export const useJobStore = defineStore('jobs', {
  state: () => ({
    running: 0,
    jobs: Array.from({ length: 95 }, (_, index) => ({
      id: index + 1,
      name: `Import ${index + 1}`,
      owner: ['Ada', 'Grace', 'Edsger'][index % 3],
      queue: index % 4 ? 'default' : 'nightly',
    })),
  }),
  actions: {
    create(name) {
      this.jobs.unshift({ id: this.jobs.length + 1, name, owner: 'Ada', queue: 'default' })
    },
  },
})
