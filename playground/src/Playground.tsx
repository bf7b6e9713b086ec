import { defineComponent, onBeforeUnmount, reactive, ref, shallowRef, watch } from 'vue'
import { build, type Build, type Problem } from './build.ts'
import { Controls } from './Controls.tsx'
import type { PlaygroundDocument } from './document.ts'
import { loadDraft, saveDraft } from './draft.ts'
import Editor from './Editor.tsx'
import Preview from './Preview.tsx'
import { SAMPLES } from './samples.ts'
import { decodeLink, encodeLink } from './share-link.ts'

const TYPING_PAUSE_MS = 200

export default defineComponent(() => {
  const current = reactive(structuredClone(loadDraft() ?? SAMPLES.Counter!))
  const output = shallowRef<Build['output']>()
  const problems = shallowRef<Problem[]>([])
  const failure = ref('')
  const notice = ref('')
  /** What the address bar's link holds. Only an edit after it replaces the saved draft. */
  let linked = ''

  const open = (document: PlaygroundDocument) => Object.assign(current, structuredClone(document))

  function openLink(): void {
    if (location.hash.length < 2) return
    try {
      open(decodeLink(location.hash.slice(1)))
      linked = encodeLink(current)
      notice.value = ''
    } catch (error) {
      notice.value = `${(error as Error).message} Your own code is unchanged.`
    }
  }
  openLink()
  addEventListener('hashchange', openLink)
  onBeforeUnmount(() => removeEventListener('hashchange', openLink))

  async function share(): Promise<void> {
    linked = encodeLink(current)
    history.replaceState(null, '', `#${linked}`)
    try {
      await navigator.clipboard.writeText(location.href)
      notice.value = 'The link is copied.'
    } catch {
      notice.value = 'The link is in the address bar.'
    }
  }

  function chooseSample({ target }: Event): void {
    const sample = SAMPLES[(target as HTMLSelectElement).value]
    if (!sample) return
    open(sample)
    notice.value = 'Undo in the editor brings back your code.'
  }

  watch(current, () => {
    if (encodeLink(current) === linked) return
    saveDraft(current)
    // A reload must show the draft, not the older link.
    history.replaceState(null, '', location.pathname + location.search)
    linked = ''
  })

  watch(
    current,
    (_, __, onCleanup) => {
      let isCurrent = true
      const timer = setTimeout(async () => {
        const result = await build(current)
        if (!isCurrent) return
        problems.value = result.problems
        if (result.output && result.output.runnable !== output.value?.runnable) failure.value = ''
        output.value = result.output ?? output.value
      }, TYPING_PAUSE_MS)
      onCleanup(() => {
        isCurrent = false
        clearTimeout(timer)
      })
    },
    { immediate: true },
  )

  return () => (
    <>
      <header>
        <h1>Vue JSX playground</h1>
        <select aria-label="Samples" onChange={chooseSample}>
          <option value="">Samples…</option>
          {Object.keys(SAMPLES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button onClick={share}>Share</button>
        <span role="status">{notice.value}</span>
      </header>
      <Controls settings={current.settings} />
      <main>
        <section class="source">
          <h2>Source</h2>
          <Editor label="Source" v-model={current.source} problems={problems.value} />
          <ul class="problems" aria-live="polite">
            {problems.value.map(({ severity, message, line }) => (
              <li class={severity}>
                {line ? `Line ${line}: ` : ''}
                {message}
              </li>
            ))}
            <li v-if={failure.value} class="error">
              In the preview: {failure.value}
            </li>
          </ul>
        </section>
        <section>
          <h2>Preview</h2>
          {output.value && (
            <Preview
              key={output.value.runnable}
              code={output.value.runnable}
              onFailure={(text: string) => (failure.value ||= text)}
            />
          )}
        </section>
        <section>
          <h2>Compiled</h2>
          <Editor
            label="Compiled"
            readonly
            modelValue={output.value?.code ?? ''}
            folds={output.value?.generated}
          />
        </section>
      </main>
    </>
  )
})
