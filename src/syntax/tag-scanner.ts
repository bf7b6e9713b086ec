/** A stretch of the source, with the name of the tag or attribute that it spells. */
export interface NamedSpan {
  name: string
  start: number
  end: number
}

export interface TagFaults {
  /** Attributes such as `v-model.trim`. */
  dotted: NamedSpan[]
  /** The opening tag that most likely lacks its closing tag. */
  unclosed?: NamedSpan
}

const COMMENT = String.raw`//.*|/\*[^]*?\*/`
const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$:.-]*`
const sticky = (pattern: string): RegExp => new RegExp(pattern, 'uy')

const BLANK = sticky(String.raw`(?:\s|${COMMENT})+`)
const CODE_TOKEN = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|[\p{ID_Continue}$]+|<<|[^]/uy
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*/y
const TAG_START = sticky(String.raw`<(?:${NAME}|(?=>))`)
const TYPE_PARAMETERS = /<(?:const\s|\w+\s*(?:[,=]|\sextends\s)|(\w+)>\((?![^]*<\/\1>))/y
const TYPE_ARGUMENTS = /<(?:=>|[^<>]|<[^<>]*>)*>/y
const ATTRIBUTE = sticky(NAME)
const ATTRIBUTE_VALUE = /=|"[^"]*"|'[^']*'/y
const CLOSING_TAG = sticky(String.raw`</\s*(?:${NAME})?\s*>`)
const BEFORE_OPERAND = /^(?:[-+*/%&|^~?:;,=<>([{]|return|yield|await|default|case|else|in|of)?$/

/** Follows the tags of a source that does not parse. It guesses, so it serves only for advice. */
export function findTagFaults(source: string): TagFaults {
  const faults: TagFaults = { dotted: [] }
  const open: NamedSpan[] = []
  /** Elements that seem to run past their end: over a `}`, or to a closing tag further left. */
  const overrun: { tag: NamedSpan; by: 'brace' | 'indent' }[] = []
  let at = 0

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at
    const text = pattern.exec(source)?.[0]
    at += text?.length ?? 0
    return text
  }

  function takeText(text: string): boolean {
    const isThere = source.startsWith(text, at)
    if (isThere) at += text.length
    return isThere
  }

  /** Reads up to the brace that ends the code. */
  function code(): void {
    let previous = ''
    for (take(BLANK); at < source.length && !takeText('}'); take(BLANK)) {
      const expectsOperand = BEFORE_OPERAND.test(previous)
      TYPE_PARAMETERS.lastIndex = at
      if (expectsOperand && (take(REGEXP) || (!TYPE_PARAMETERS.test(source) && element()))) {
        previous = 'operand'
        continue
      }
      previous = take(CODE_TOKEN)!
      if (previous === '`') template()
      else if (previous === '{') {
        code()
        previous = '}'
      }
    }
  }

  function template(): void {
    for (take(TEMPLATE_TEXT); takeText('${'); take(TEMPLATE_TEXT)) code()
    takeText('`')
  }

  function element(): boolean {
    const start = at
    const name = take(TAG_START)?.slice(1)
    if (name === undefined) return false
    take(TYPE_ARGUMENTS)
    while (attributePart());
    if (takeText('>')) children({ name, start, end: at })
    else takeText('/>')
    return true
  }

  function attributePart(): boolean {
    const start = at
    const name = take(ATTRIBUTE)
    if (name?.includes('.')) faults.dotted.push({ name, start, end: at })
    if (name || take(BLANK) || take(ATTRIBUTE_VALUE)) return true
    if (!takeText('{')) return element()
    code()
    return true
  }

  function children(tag: NamedSpan): void {
    open.push(tag)
    while (at < source.length) {
      const start = at
      const closing = take(CLOSING_TAG)?.slice(2, -1).trim()
      if (closing === tag.name) {
        if (indentAt(start) < indentAt(tag.start)) overrun.push({ tag, by: 'indent' })
        open.pop()
        return
      }
      if (closing !== undefined) {
        // A name that nothing opened is a slip in the closing tag, which the parser points at.
        if (open.some(({ name }) => name === closing)) blame(tag)
        at = source.length
        open.length = 0
      } else if (takeText('{')) {
        code()
        // The brace that never closes may be the fault.
        if (at >= source.length && source.at(-1) !== '}' && overrun.length === 0) open.length = 0
      } else if (takeText('}')) overrun.push({ tag, by: 'brace' })
      else if (!element()) at++
    }
  }

  /**
   * Records the tag that was never closed: `tag`, or an element inside that has taken its closing
   * tag.
   */
  function blame(tag: NamedSpan): void {
    const suspect = overrun.find(
      ({ tag: inner, by }) =>
        inner.start >= tag.start && (by === 'brace' || inner.name === tag.name),
    )
    faults.unclosed = suspect?.tag ?? tag
  }

  function indentAt(offset: number): number {
    return source.slice(source.lastIndexOf('\n', offset) + 1, offset + 1).search(/\S/)
  }

  while (at < source.length) code()
  if (open[0]) blame(open[0])
  return faults
}
