import { useProjectStore } from './store.js'

export const messages = {
  projects: {
    title: 'Projects',
    members: '{count} members',
    choose: 'Choose',
    archive: 'Archive',
    active: 'Active',
    paused: 'Paused',
  },
}

/** The choice moves to the next card. */
export function useChange(pinia) {
  const store = useProjectStore(pinia)
  return (turn) => store.choose(store.projects[turn % store.projects.length].id)
}
