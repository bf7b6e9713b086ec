// Drafts outlive releases: docs/playground.md gives the format and the rule for changing it.
import { computed, shallowRef } from 'vue'
import type { PlaygroundDocument } from '../document.ts'
import { decodeLink } from '../share-link.ts'

/** The key of the first releases' only draft, and the start of every other's. */
const KEY = 'babel-plugin-vue3-jsx:draft'

export interface Draft {
  key: string
  /** The stored text. */
  link: string
  /** Absent if the text cannot be read. */
  document?: PlaygroundDocument
  /** 0 if it is not known. */
  editedAt: number
}

interface UnsavedDraft extends Draft {
  /** The key of its last stored version, which stays until this one is stored. */
  replaces?: string
}

function toDraft(key: string, link: string): Draft {
  const editedAt = parseInt(key.slice(KEY.length + 1)) || 0
  try {
    return { key, link, editedAt, document: decodeLink(link) }
  } catch {
    return { key, link, editedAt }
  }
}

/**
 * The drafts of all tabs. Each version of a draft gets a new key, so no tab can overwrite what
 * another wrote. What the browser refuses to store stays in memory, and is tried again.
 */
export function createDraftStore() {
  const stored = shallowRef<Draft[]>([])
  const unsaved = shallowRef<UnsavedDraft[]>([])
  const failure = shallowRef<'full' | 'blocked'>()

  function write({ key, link, replaces }: UnsavedDraft): boolean {
    try {
      localStorage.setItem(key, link)
      if (replaces) localStorage.removeItem(replaces)
      return true
    } catch (error) {
      failure.value = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked'
      return false
    }
  }

  function read(): Draft[] {
    const known = new Map(stored.value.map((draft) => [draft.key, draft]))
    try {
      return Object.keys(localStorage).flatMap((key) => {
        const link = key === KEY || key.startsWith(`${KEY}:`) ? localStorage.getItem(key) : null
        if (link === null) return []
        const draft = known.get(key)
        return draft?.link === link ? draft : toDraft(key, link)
      })
    } catch {
      failure.value = 'blocked'
      return stored.value
    }
  }

  /** Stores what waits, and reads what other tabs have stored. */
  function sync(): void {
    failure.value = undefined
    unsaved.value = unsaved.value.filter((draft) => !write(draft))
    stored.value = read()
  }

  const findUnsaved = (key?: string) => unsaved.value.find((draft) => draft.key === key)

  /** Saves a new draft, or a new version of the draft `previousKey`. Gives its key. */
  function save(link: string, previousKey?: string): string {
    const key = `${KEY}:${Date.now()}-${Math.random().toString(36).slice(2, 10)}`
    const waiting = findUnsaved(previousKey)
    unsaved.value = [
      ...unsaved.value.filter((draft) => draft !== waiting),
      { ...toDraft(key, link), replaces: waiting ? waiting.replaces : previousKey },
    ]
    sync()
    return key
  }

  function remove(key: string): void {
    const waiting = findUnsaved(key)
    unsaved.value = unsaved.value.filter((draft) => draft !== waiting)
    try {
      localStorage.removeItem(waiting?.replaces ?? key)
    } catch {
      // `sync` finds that storage is blocked, and says so.
    }
    sync()
  }

  /** The latest first. */
  const drafts = computed<Draft[]>(() =>
    [...unsaved.value, ...stored.value]
      .filter(({ key }) => !unsaved.value.some(({ replaces }) => replaces === key))
      .sort((a, b) => b.editedAt - a.editedAt),
  )

  sync()
  const isUnsaved = (key?: string) => findUnsaved(key) !== undefined
  return { drafts, failure, isUnsaved, save, remove, sync }
}

export type DraftStore = ReturnType<typeof createDraftStore>
