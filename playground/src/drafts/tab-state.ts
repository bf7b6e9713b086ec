import { decodeLink } from '../share-link.ts'

const KEY = 'babel-plugin-vue3-jsx:tab'

/** What one tab needs to carry on after a reload. */
export interface TabState {
  /** What the editor and the options show. */
  link: string
  /** Whether `link` is a draft that the browser refused to store. */
  isUnsaved: boolean
  /** The draft that is shown. Absent for a sample or a link in which nothing was typed. */
  draftKey?: string
  /** The last draft that was shown. */
  lastDraftKey?: string
  /** The drafts that this tab started. It changes no others. */
  ownKeys: string[]
}

export function loadTabState(): TabState | undefined {
  try {
    const state = JSON.parse(sessionStorage.getItem(KEY) ?? '') as TabState
    decodeLink(state.link)
    // A duplicated tab starts with a copy of the state, but the drafts stay the first tab's.
    const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
    return { ...state, ownKeys: visit?.type === 'reload' ? [...state.ownKeys] : [] }
  } catch {
    return undefined
  }
}

export function saveTabState(state: TabState): void {
  try {
    // Removed first, so that a failure leaves no older state.
    sessionStorage.removeItem(KEY)
    sessionStorage.setItem(KEY, JSON.stringify(state))
  } catch {
    // A reload then opens the latest draft.
  }
}
