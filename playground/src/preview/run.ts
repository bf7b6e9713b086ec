import { computed, ref, shallowRef } from 'vue'
import type { Report } from '../frame/protocol.ts'
import type { Problem } from '../problem.ts'
import type { Program } from './program.ts'

const TIME_LIMIT_SECONDS = 3
export const LONG_TIME_LIMIT_SECONDS = 30

/** The program in the preview, and what it has reported since it started. */
export function useRun() {
  const program = shallowRef<Program>()
  /** Changes with each start. */
  const id = ref(0)
  const timeLimitSeconds = ref(TIME_LIMIT_SECONDS)
  const reports = shallowRef<Report[]>([])
  /** What the preview last did in place of a link, a form or an alert. */
  const note = ref('')

  function restart(seconds = TIME_LIMIT_SECONDS): void {
    id.value++
    timeLimitSeconds.value = seconds
    reports.value = []
    note.value = ''
  }

  function load(next: Program): void {
    program.value = next
    restart()
  }

  function receive(report: Report): void {
    if (report.kind === 'note') note.value = report.message
    else reports.value = [...reports.value, report]
  }

  const problems = computed(() =>
    reports.value.map(({ kind, message, calls }): Problem => {
      const at =
        kind === 'export'
          ? program.value?.defaultExport
          : calls.map((call) => program.value?.locate(call)).find(Boolean)
      return { severity: kind === 'warning' ? 'warning' : 'error', message, ...at }
    }),
  )
  const mayNeedMoreTime = computed(
    () =>
      timeLimitSeconds.value < LONG_TIME_LIMIT_SECONDS &&
      reports.value.some(({ kind }) => kind === 'timeout'),
  )

  return {
    program,
    id,
    timeLimitSeconds,
    note,
    problems,
    mayNeedMoreTime,
    restart,
    load,
    receive,
  }
}

export type Run = ReturnType<typeof useRun>
