import type { Hooks } from './protocol.ts'
import { report } from './report.ts'
import { callsIn } from './stack.ts'

/** The clock costs far more than a turn of a small loop, so quick steps read it less often. */
const MAX_STEPS_PER_READING = 1024
/** The limit once the program has been stopped, as a timer may start the same loop again. */
const LIMIT_AFTER_STOP_MS = 100

export class Timeout extends Error {}

/** Stops a program that keeps the browser busy for `seconds`. Any pause starts the count anew. */
export function timeLimitHooks(seconds: number): Pick<Hooks, 'enterLoop' | 'turn' | 'call'> {
  let limit = seconds * 1000
  let now = 0
  let busySince: number | undefined
  let stepsPerReading = 1
  let stepsLeft = 0
  let timeout: Timeout | undefined

  // A message arrives only when the browser is free, and unlike a timer is not slowed in a hidden tab.
  const pause = new MessageChannel()
  pause.port1.onmessage = () => {
    busySince = undefined
    stepsLeft = 0
  }

  function stop(message: string): never {
    if (!timeout) {
      timeout = new Timeout(message)
      // Reported here, since the program may catch it.
      report('timeout', message, callsIn(timeout.stack))
      limit = LIMIT_AFTER_STOP_MS
    }
    throw timeout
  }

  function check(loopEnteredAt = Infinity): void {
    const before = now
    now = performance.now()
    stepsPerReading = now - before < 5 ? Math.min(stepsPerReading * 2, MAX_STEPS_PER_READING) : 1
    if (busySince === undefined) {
      busySince = now
      pause.port2.postMessage(null)
    }
    const busy = now - busySince
    if (busy < limit) {
      stepsLeft = stepsPerReading
    } else if (now - loopEnteredAt > limit / 2) {
      // Only a loop that took most of the time is blamed, and not a short one inside it.
      stop(`This loop seems endless: it was stopped after ${seconds} s without a pause.`)
    } else if (busy > limit * 1.5) {
      stop(`These calls seem endless: they were stopped after more than ${seconds} s.`)
    }
  }

  return {
    enterLoop: () => now,
    turn(enteredAt) {
      if (--stepsLeft < 0) check(enteredAt)
    },
    call() {
      if (--stepsLeft < 0) check()
    },
  }
}
