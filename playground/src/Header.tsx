import { defineComponent, ref, watch, type PropType } from 'vue'
import DraftList from './drafts/DraftList.tsx'
import type { Workspace } from './drafts/workspace.ts'
import { SAMPLES } from './samples.ts'
import { encodeLink } from './share-link.ts'

export default defineComponent({
  props: { workspace: { type: Object as PropType<Workspace>, required: true } },
  setup(props) {
    const { current, open } = props.workspace
    const shareStatus = ref('')
    watch(current, () => (shareStatus.value = ''))

    async function share(): Promise<void> {
      history.replaceState(null, '', `#${encodeLink(current)}`)
      try {
        await navigator.clipboard.writeText(location.href)
        shareStatus.value = 'The link is copied.'
      } catch {
        shareStatus.value = 'The link is in the address bar.'
      }
    }

    function chooseSample({ target }: Event): void {
      const select = target as HTMLSelectElement
      const sample = SAMPLES[select.value]
      // Back to the prompt, so that the same sample can be chosen again.
      select.value = ''
      if (sample) open(sample)
    }

    return () => (
      <header>
        <h1>Vue JSX playground</h1>
        <select aria-label="Samples" onChange={chooseSample}>
          <option value="">Samples…</option>
          {Object.keys(SAMPLES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <DraftList workspace={props.workspace} />
        <button onClick={share}>Share</button>
        <span role="status">{shareStatus.value}</span>
      </header>
    )
  },
})
