export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** For the order of turns, since one contender's garbage is collected during the next one's turn. */
export const shuffled = (values) =>
  values
    .map((value) => ({ value, place: Math.random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ value }) => value)

/** Short, since a shared machine changes speed from one second to the next. */
const INPUTS_PER_TURN = 10

/**
 * Each contender's mean time for all inputs, in milliseconds. The first round is a warm-up.
 * Medians would come from different rounds, and so from different speeds of the machine.
 */
export async function race(contenders, inputs, rounds = Number(process.env.ROUNDS ?? 15)) {
  const entries = Object.entries(contenders)
  const times = Object.fromEntries(entries.map(([name]) => [name, 0]))
  for (let round = 0; round <= rounds; round++) {
    for (let from = 0; from < inputs.length; from += INPUTS_PER_TURN) {
      for (const [name, run] of shuffled(entries)) {
        const start = performance.now()
        for (const input of inputs.slice(from, from + INPUTS_PER_TURN)) await run(input)
        if (round > 0) times[name] += (performance.now() - start) / rounds
      }
    }
  }
  return times
}

export function printTable(title, header, rows) {
  const cell = (value) => (typeof value === 'number' ? value.toFixed(value < 20 ? 2 : 0) : value)
  const line = (cells) => `| ${cells.map(cell).join(' | ')} |`
  console.log(
    [`\n${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n'),
  )
}
