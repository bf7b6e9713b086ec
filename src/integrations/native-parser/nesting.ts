const [OPENS, CLOSES, CHAINS] = [1, 2, 3]

const KINDS = new Uint8Array(128)
for (const character of '([{') KINDS[character.charCodeAt(0)] = OPENS
for (const character of ')]}') KINDS[character.charCodeAt(0)] = CLOSES
for (const character of '<?=+') KINDS[character.charCodeAt(0)] = CHAINS

/**
 * The weight of an open bracket. It takes more of the stack than a tag, or a link in a chain of
 * operators.
 */
const BRACKET = 4
const LIMIT = 3000

/**
 * Whether the source may nest too deeply for native code, which ends the process where JavaScript
 * throws. This estimates the depth from above: all that may nest counts, until the bracket around
 * it closes.
 */
export function mayOverflowStack(source: string): boolean {
  const outer: number[] = []
  let depth = 0
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at)
    const kind = code < 128 ? KINDS[code] : 0
    if (kind === 0) continue
    if (kind === CLOSES) depth = outer.pop() ?? depth
    else if (++depth > LIMIT) return true
    else if (kind === OPENS) {
      outer.push(depth)
      depth += BRACKET
    }
  }
  return false
}
