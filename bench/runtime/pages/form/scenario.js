import { useAccountStore } from './store.js'

export const messages = {
  profile: {
    title: 'Profile of {name}',
    admin: 'Administrator',
    name: 'Name',
    email: 'Email',
    emailHint: 'name at example.com',
    team: 'Team',
    seats: 'Seats',
    plan: 'Billing',
    monthly: 'Monthly',
    yearly: 'Yearly',
    newsletter: 'Newsletter',
    about: 'About you',
    required: 'Fill in this field',
  },
  actions: { save: 'Save', reset: 'Reset' },
}

/** One field changes, which the card's header shows too. */
export function useChange(pinia) {
  const account = useAccountStore(pinia)
  return (turn) => (account.profile.name = `Ada ${turn}`)
}
