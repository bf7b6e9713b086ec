import { shallowRef, watch } from 'vue'
import { build, type Build } from './build.ts'
import type { PlaygroundDocument } from './document.ts'

const TYPING_PAUSE_MS = 200

/** The latest build of a reactive document. It is made again at each pause in typing. */
export function useLiveBuild(document: PlaygroundDocument) {
  const latest = shallowRef<Build>()
  watch(
    document,
    (_, __, onCleanup) => {
      let isCurrent = true
      const timer = setTimeout(async () => {
        const result = await build(document)
        if (isCurrent) latest.value = result
      }, TYPING_PAUSE_MS)
      onCleanup(() => {
        isCurrent = false
        clearTimeout(timer)
      })
    },
    { immediate: true },
  )
  return latest
}
