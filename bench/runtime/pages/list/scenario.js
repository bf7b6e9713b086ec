import { useJobStore } from './store.js'

export const messages = {
  jobs: {
    title: 'Jobs',
    create: 'New job',
    untitled: 'Untitled',
    search: 'Search',
    searchHint: 'Name of a job',
    running: 'Running: {count}',
    id: 'No.',
    name: 'Name',
    owner: 'Owner',
    queue: 'Queue',
  },
}

/** A counter changes. */
export function useChange(pinia) {
  const store = useJobStore(pinia)
  return () => store.running++
}
