import { median } from '../measure.js'

/** Runs in the browser. Each task's milliseconds per call, in each round. */
async function timeInTurns(tasks, rounds) {
  const batch = async (task, count) => {
    // The timers that the last batch left must not pile up.
    await new Promise((resolve) => setTimeout(resolve))
    const start = performance.now()
    for (let turn = 0; turn < count; turn++) await task(turn)
    return (performance.now() - start) / count
  }
  // Batches of about 30 ms for the middle task; the clock is too coarse for single updates.
  let count = 2
  const calibrate = async () => {
    const times = []
    for (const task of tasks) times.push(await batch(task, count))
    const isShort = times.sort((a, b) => a - b)[tasks.length >> 1] * count < 30
    if (isShort) count *= 2
    return isShort
  }
  // V8 takes a while to compile each copy of Vue.
  const start = performance.now()
  while ((await calibrate()) || performance.now() - start < 3000);

  const times = tasks.map(() => [])
  for (let round = -2; round < rounds; round++) {
    for (let turn = 0; turn < tasks.length; turn++) {
      const index = (turn + round + 2) % tasks.length
      const time = await batch(tasks[index], count)
      if (round >= 0) times[index].push(time)
    }
  }
  return times
}

/** A blank page that has `window.timeInTurns`. */
export async function openTimedPage(browser) {
  const page = await browser.newPage()
  await page.addScriptTag({ content: String(timeInTurns) })
  return page
}

/** Rounds are compared in pairs, as the machine's speed drifts. */
export const medianRatio = (times, base) => median(times.map((time, round) => time / base[round]))
