const ENTITY = /&(#?\w+);/g
const NUMERIC = /^#(\d{1,6}|x[\da-fA-F]{1,5})$/

const COMMON = new Map([
  ['amp', '&'],
  ['apos', "'"],
  ['copy', '©'],
  ['gt', '>'],
  ['hellip', '…'],
  ['lt', '<'],
  ['mdash', '—'],
  ['middot', '·'],
  ['nbsp', '\u00a0'],
  ['ndash', '–'],
  ['quot', '"'],
  ['times', '×'],
])

/** The text that JSX stands for. Undefined if it has a rare entity, which @babel/parser knows. */
export function decodeEntities(written: string): string | undefined {
  let isKnown = true
  const text = written.replace(ENTITY, (whole, name: string) => {
    if (NUMERIC.test(name)) return String.fromCodePoint(Number(name.replace('#', '0')))
    isKnown &&= COMMON.has(name)
    return COMMON.get(name) ?? whole
  })
  return isKnown ? text : undefined
}
