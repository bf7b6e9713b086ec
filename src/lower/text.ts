import type { JSXText, StringLiteral } from '@babel/types'

/**
 * A run of white space. A no-break space that starts a line counts, as indentation copied from a
 * web page.
 */
const LAYOUT = /[ \t\r\n]+(?:(?<=[\r\n])\u00a0[\u00a0 ]*[ \t\r\n]*)*/g
const BREAKS_OR_TABS = /[\t\r\n]/
const INDENTATION = /^\n[ \t\n]*$/
const RAW_SPACE = /\r\n|[ \t\r\n\u00a0]|&nbsp;|&#(\d+);|&#[xX]([\da-fA-F]+);/g
const SPACE_CODES = new Set([9, 10, 13, 32, 160])

/**
 * JSX's white-space rules, for text and attribute strings: a run with a line break disappears at
 * either end and is one space elsewhere, and a tab is a space. Entities are always content.
 */
export function cleanText(node: JSXText | StringLiteral): string {
  const { value } = node
  const layout = maskEntities(node)
  if (!BREAKS_OR_TABS.test(layout)) return value
  if (INDENTATION.test(layout)) return ''
  let text = ''
  let end = 0
  for (const { 0: run, index } of layout.matchAll(LAYOUT)) {
    text += value.slice(end, index)
    end = index + run.length
    if (!/[\r\n]/.test(run)) text += ' '.repeat(run.length)
    else if (index > 0 && end < value.length) text += ' '
  }
  return text + value.slice(end)
}

/** The decoded text, with a letter in place of each space that was written as an entity. */
function maskEntities({ value, extra }: JSXText | StringLiteral): string {
  // Another plugin may have changed the value and left the raw text behind.
  const raw = extra?.rawValue === value ? extra.raw : undefined
  if (typeof raw !== 'string' || !raw.includes('&')) return value
  const written = [...raw.matchAll(RAW_SPACE)]
    .filter(
      ([, decimal, hex]) => !(decimal ?? hex) || SPACE_CODES.has(Number(decimal ?? `0x${hex}`)),
    )
    .map(([spelling]) => spelling)
  let turn = 0
  let insideCRLF = false
  return value.replace(/[ \t\r\n\u00a0]/g, (space) => {
    const spelling = insideCRLF ? space : (written[turn++] ?? space)
    // The parser keeps CRLF in attributes and makes it LF in text.
    insideCRLF = spelling === '\r\n' && space === '\r'
    return spelling.startsWith('&') ? 'x' : space
  })
}
