import Preview from './Preview.tsx'
import { LONG_TIME_LIMIT_SECONDS, type Run } from './run.ts'

/** `hasError` says that the present source cannot run. */
export const PreviewPane = ({ run, hasError }: { run: Run; hasError: boolean }) => (
  <section>
    <div class="bar">
      <h2>Preview</h2>
      <button
        v-if={run.mayNeedMoreTime.value && !hasError}
        onClick={() => run.restart(LONG_TIME_LIMIT_SECONDS)}
      >
        Allow {LONG_TIME_LIMIT_SECONDS} s
      </button>
      <button disabled={!run.program.value} onClick={() => run.restart()}>
        Run again
      </button>
    </div>
    <p v-if={hasError} class="notice warning">
      {run.program.value
        ? 'This preview is of an older program, since the source has an error.'
        : 'Nothing has run, since the source has an error.'}
    </p>
    {run.program.value && (
      <Preview
        key={run.id.value}
        class={{ older: hasError }}
        code={run.program.value.code}
        timeLimitSeconds={run.timeLimitSeconds.value}
        onReport={run.receive}
      />
    )}
    <p v-if={run.note.value} class="notice" role="status">
      {run.note.value}
    </p>
  </section>
)
PreviewPane.props = ['run', 'hasError']
