import { computed, defineComponent, shallowRef, watch } from 'vue'
import type { Build } from './build.ts'
import { Controls } from './Controls.tsx'
import { DraftNotices } from './drafts/DraftNotices.tsx'
import { useWorkspace } from './drafts/workspace.ts'
import Editor from './Editor.tsx'
import Header from './Header.tsx'
import { useLiveBuild } from './live-build.ts'
import { PreviewPane } from './preview/PreviewPane.tsx'
import { useRun } from './preview/run.ts'
import type { Problem } from './problem.ts'
import { SAMPLES } from './samples.ts'

const errorsFirst = (a: Problem, b: Problem) => a.severity.localeCompare(b.severity)

export default defineComponent(() => {
  const workspace = useWorkspace(SAMPLES.Counter!)
  const { current, documentId } = workspace
  const build = useLiveBuild(current)
  const run = useRun()
  /** The compiler's last output, which stays while the source has an error. */
  const output = shallowRef<Build['output']>()

  watch(build, (latest) => {
    output.value = latest?.output ?? output.value
    if (latest?.program) run.load(latest.program)
  })

  const problems = computed(() => {
    // The reports of an older program do not hold for this source.
    const reported = build.value?.program ? run.problems.value : []
    return [...(build.value?.problems ?? []), ...reported].sort(errorsFirst)
  })

  return () => (
    <>
      <Header workspace={workspace} />
      <DraftNotices workspace={workspace} />
      <Controls settings={current.settings} />
      <main>
        <section class="source">
          <h2>Source</h2>
          {/* Each document gets a new editor, so that Undo cannot write one over another. */}
          <Editor
            key={documentId.value}
            label="Source"
            v-model={current.source}
            problems={problems.value}
            onUndoPastStart={() => workspace.openDraft(workspace.wayBack.value)}
          />
          <ul class="problems" aria-live="polite">
            {problems.value.map(({ severity, message, line }) => (
              <li class={severity}>
                {line ? `Line ${line}: ` : ''}
                {message}
              </li>
            ))}
          </ul>
        </section>
        <PreviewPane run={run} hasError={build.value !== undefined && !build.value.program} />
        <section>
          <h2>Compiled</h2>
          <p v-if={output.value && !build.value?.output} class="notice warning">
            This output is of an older source.
          </p>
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
