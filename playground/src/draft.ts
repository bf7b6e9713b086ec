import type { PlaygroundDocument } from './document.ts'
import { decodeLink, encodeLink } from './share-link.ts'

const KEY = 'babel-plugin-vue3-jsx:draft'

export function loadDraft(): PlaygroundDocument | undefined {
  try {
    return decodeLink(localStorage.getItem(KEY) ?? '')
  } catch {
    return undefined
  }
}

export function saveDraft(document: PlaygroundDocument): void {
  try {
    localStorage.setItem(KEY, encodeLink(document))
  } catch {
    // Storage may be full or forbidden. The editor still holds the text.
  }
}
