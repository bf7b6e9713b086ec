import { defineComponent, ref, type PropType } from 'vue'
import { DEFAULT_SETTINGS, type Settings } from '../document.ts'
import type { Draft } from './store.ts'
import type { Workspace } from './workspace.ts'

const MAX_EXCERPT_LENGTH = 2000

/** The source from after its imports, which most drafts share. */
const excerpt = (source: string) =>
  (source.replace(/^(import .*['"];?\s+)+/, '') || source).slice(0, MAX_EXCERPT_LENGTH)

function describeSettings(settings: Settings): string {
  const names = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]
  const changed = names.filter((name) => settings[name] !== DEFAULT_SETTINGS[name])
  return changed.map((name) => `${name}: ${settings[name]}`).join(', ') || 'Default options'
}

const describeTime = (time: number) =>
  time
    ? new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' })
    : 'From an earlier release'

/** The button Drafts, and the list that it opens. */
export default defineComponent({
  props: { workspace: { type: Object as PropType<Workspace>, required: true } },
  setup(props) {
    const dialog = ref<HTMLDialogElement>()
    const isOpen = ref(false)

    function showList(): void {
      isOpen.value = true
      dialog.value?.showModal()
    }

    function open(draft: Draft): void {
      props.workspace.openDraft(draft)
      dialog.value?.close()
    }

    function remove(draft: Draft): void {
      if (confirm('Delete this draft for good?')) props.workspace.deleteDraft(draft)
    }

    const renderDraft = (draft: Draft) => {
      const { key, document, link, editedAt } = draft
      const { store, draftKey } = props.workspace
      return (
        <li key={key}>
          <div class="bar">
            <span>
              <b>{describeTime(editedAt)}</b>
              {key === draftKey.value && ' · in the editor'}
              {store.isUnsaved(key) && <strong class="error"> not saved </strong>}
            </span>
            {document && <button onClick={() => open(draft)}>Open</button>}
            <button onClick={() => remove(draft)}>Delete</button>
          </div>
          <p>
            {document
              ? describeSettings(document.settings)
              : 'This draft is damaged, or from a newer playground. Its stored text is:'}
          </p>
          <pre>{document ? excerpt(document.source) : link}</pre>
        </li>
      )
    }

    return () => {
      const drafts = props.workspace.store.drafts.value
      return (
        <>
          <button onClick={showList}>Drafts ({drafts.length})</button>
          <dialog
            ref={dialog}
            class="drafts"
            aria-label="Drafts"
            onClose={() => (isOpen.value = dialog.value?.open ?? false)}
          >
            <div class="bar">
              <h2>Drafts</h2>
              <button onClick={() => dialog.value?.close()}>Close</button>
            </div>
            <p>What you type is kept in this browser, with its options, until you delete it.</p>
            <ul v-if={isOpen.value}>{drafts.map(renderDraft)}</ul>
          </dialog>
        </>
      )
    }
  },
})
