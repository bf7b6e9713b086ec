import type { Workspace } from './workspace.ts'

const FAILURES = {
  full: "The browser's storage is full, so your latest work is not saved. Delete a draft, or keep a link from Share.",
  blocked:
    'The browser blocks storage, so your drafts last only until this page closes. Keep a link from Share.',
}

/** What has gone wrong with a link or with storage, and the way back from a sample or a link. */
export const DraftNotices = ({ workspace }: { workspace: Workspace }) => {
  const { store, linkError, wayBack, openDraft } = workspace
  const alerts = [
    linkError.value,
    store.failure.value && FAILURES[store.failure.value],
    store.drafts.value.some(({ document }) => !document) &&
      'A stored draft cannot be read. Its text is kept under Drafts.',
  ]
  return (
    <>
      {alerts.filter(Boolean).map((text) => (
        <p key={String(text)} role="alert" class="notice error">
          {text}
        </p>
      ))}
      <p v-if={wayBack.value} class="notice">
        Your draft is kept.{' '}
        <button onClick={() => openDraft(wayBack.value)}>Back to your draft</button>
      </p>
    </>
  )
}
DraftNotices.props = ['workspace']
