import { computed, reactive, ref, watch } from 'vue'
import type { PlaygroundDocument } from '../document.ts'
import { decodeLink, encodeLink } from '../share-link.ts'
import { useWindowListener } from '../window-listener.ts'
import { createDraftStore, type Draft } from './store.ts'
import { loadTabState, saveTabState, type TabState } from './tab-state.ts'

/** The parts that are typed, as against ticked or chosen. */
const typedParts = ({ source, settings }: PlaygroundDocument) =>
  JSON.stringify([source, settings.pragma, settings.isCustomElement, settings.renderHooks])

const linkInAddress = () => location.hash.slice(1)

function clearAddress(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search)
}

/** The document that this tab shows: where it comes from, and which draft its edits go to. */
export function useWorkspace(firstSample: PlaygroundDocument) {
  const store = createDraftStore()
  const remembered = loadTabState()
  const tab = reactive<TabState>(
    remembered ?? { link: encodeLink(firstSample), isUnsaved: false, ownKeys: [] },
  )
  const current = reactive(decodeLink(tab.link))
  /** Changes whenever another document is opened. */
  const documentId = ref(0)
  const linkError = ref('')

  const readable = computed(() => store.drafts.value.filter(({ document }) => document))
  /** The draft to offer while a sample or a link is shown. */
  const wayBack = computed(() => {
    if (tab.draftKey) return undefined
    return readable.value.find(({ key }) => key === tab.lastDraftKey) ?? readable.value[0]
  })

  function show(document: PlaygroundDocument, draftKey?: string): void {
    Object.assign(current, structuredClone(document))
    tab.link = encodeLink(current)
    tab.draftKey = draftKey
    tab.lastDraftKey = draftKey ?? tab.lastDraftKey
    documentId.value++
    linkError.value = ''
  }

  function open(document: PlaygroundDocument, draftKey?: string): void {
    show(document, draftKey)
    clearAddress()
  }

  function openDraft(draft?: Draft): void {
    if (draft?.document) open(draft.document, draft.key)
  }

  function openLink(): void {
    const link = linkInAddress()
    if (!link || link === tab.link) return
    try {
      show(decodeLink(link))
    } catch (error) {
      linkError.value = `${(error as Error).message} Your own code is unchanged.`
    }
  }

  function saveDraft(): void {
    const ownKey = tab.ownKeys.find((key) => key === tab.draftKey)
    const key = store.save(tab.link, ownKey)
    tab.ownKeys = [...tab.ownKeys.filter((other) => other !== ownKey), key]
    tab.draftKey = tab.lastDraftKey = key
  }

  /** A draft that is shown stays in the editor, like a sample. */
  function deleteDraft({ key }: Draft): void {
    store.remove(key)
    if (key === tab.draftKey) tab.draftKey = undefined
  }

  // With no delay, as the tab may close at any moment.
  watch(current, () => {
    const link = encodeLink(current)
    if (link === tab.link) return
    const isWork = tab.draftKey || typedParts(current) !== typedParts(decodeLink(tab.link))
    tab.link = link
    if (isWork) saveDraft()
    // A reload must show the edit, not the older link.
    clearAddress()
    linkError.value = ''
  })
  const isUnsaved = computed(() => store.isUnsaved(tab.draftKey))
  watch([tab, isUnsaved], () => saveTabState({ ...tab, isUnsaved: isUnsaved.value }), {
    immediate: remembered !== undefined,
  })

  if (remembered?.isUnsaved) saveDraft()
  const [latest] = readable.value
  if (!remembered && latest) show(latest.document!, latest.key)
  openLink()

  // The address loses its link when the browser's Back button leaves it.
  useWindowListener('hashchange', () => (linkInAddress() ? openLink() : openDraft(wayBack.value)))
  useWindowListener('storage', store.sync)
  useWindowListener('pageshow', store.sync)
  useWindowListener('beforeunload', (event) => {
    if (store.drafts.value.some(({ key }) => store.isUnsaved(key))) event.preventDefault()
  })

  const draftKey = computed(() => tab.draftKey)
  return { store, current, documentId, draftKey, wayBack, linkError, open, openDraft, deleteDraft }
}

export type Workspace = ReturnType<typeof useWorkspace>
