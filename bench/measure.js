export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Each contender's median time in milliseconds. They take turns, and the first round is a warm-up. */
export async function race(contenders, inputs, rounds = Number(process.env.ROUNDS ?? 5)) {
  const entries = Object.entries(contenders)
  const times = Object.fromEntries(entries.map(([name]) => [name, []]))
  for (let round = 0; round <= rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, run] = entries[(turn + round) % entries.length]
      const start = performance.now()
      for (const input of inputs) await run(input)
      if (round > 0) times[name].push(performance.now() - start)
    }
  }
  return Object.fromEntries(entries.map(([name]) => [name, median(times[name])]))
}

export function printTable(title, header, rows) {
  const cell = (value) => (typeof value === 'number' ? value.toFixed(value < 20 ? 2 : 0) : value)
  const line = (cells) => `| ${cells.map(cell).join(' | ')} |`
  console.log(
    [`\n${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n'),
  )
}
