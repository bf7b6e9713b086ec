/** What matches no character: anchors, brackets, quantifiers and back-references. */
const STRUCTURE = String.raw`\(\?(?:<?[=!]|<[^>]*>|[a-z-]*:)|\{\d+,?\d*\}|\\(?:[bB]|[1-9]\d*|k<[^>]*>)|[$^()|*+?]`
const ESCAPE = String.raw`\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|.)`
const BRACED_ESCAPE = String.raw`\\[pPu]\{[^}]*\}`
const CLASS = String.raw`\[(?:\\.|[^\]\\])*\]`
const NESTED_CLASS = String.raw`\[(?:\\.|${CLASS}|[^\]\\[])*\]`

/** Of a pattern's flags, those that change what it matches in a path. */
export function flagsOf({ flags }: RegExp): string {
  return flags.replace(/[^iuv]/g, '')
}

/**
 * A pattern for the flag `u` alone that matches the same, so that it can be joined with others.
 * Each part that matches a character is replaced by the list of characters that it matches.
 */
export function withoutOwnFlags(pattern: RegExp): RegExp {
  const flags = flagsOf(pattern)
  if (flags === 'u') return pattern
  const parts = [`(${STRUCTURE})`, flags.includes('v') ? NESTED_CLASS : CLASS]
  if (/[uv]/.test(flags)) parts.push(BRACED_ESCAPE)
  const tokens = new RegExp([...parts, ESCAPE, '.'].join('|'), 'gsu')
  const source = pattern.source.replace(
    tokens,
    (token, structure?: string) => structure ?? spellOut(token, flags),
  )
  return new RegExp(source, 'u')
}

let everyCharacter: string | undefined

function spellOut(token: string, flags: string): string {
  if (!flags.includes('i') && /^(\w|\\[./])$/.test(token)) return token
  everyCharacter ??= listCharacters()
  const escape = (character = '') => `\\u{${character.codePointAt(0)!.toString(16)}}`
  const runs = everyCharacter.match(new RegExp(`(?:${token})+`, `g${flags}`)) ?? []
  const ranges = runs.map((run) => `${escape(run)}-${escape([...run.slice(-2)].at(-1))}`)
  return `[${ranges.join('')}]`
}

function listCharacters(): string {
  let text = ''
  for (let start = 0; start < 0x110000; start += 0x800) {
    // Surrogates are halves of characters.
    if (start !== 0xd800) text += String.fromCodePoint(...codesFrom(start))
  }
  return text
}

function codesFrom(start: number): number[] {
  const codes = []
  for (let code = start; code < start + 0x800; code++) codes.push(code)
  return codes
}
