import { defineStore } from 'pinia'

export const useAccountStore = defineStore('account', {
  state: () => ({
    profile: {
      name: 'Ada',
      email: 'ada@example.com',
      team: 'design',
      seats: 3,
      plan: 'monthly',
      newsletter: true,
      about: '',
    },
    teams: [
      { id: 'design', name: 'Design' },
      { id: 'sales', name: 'Sales' },
      { id: 'support', name: 'Support' },
    ],
    savedProfile: null,
    isAdmin: true,
  }),
  actions: {
    async save() {
      this.savedProfile = { ...this.profile }
    },
  },
})
