import type { Rule } from 'eslint'

/** Source for the compiler, in which all stands at the same offset as in the linted file. */
export interface Script {
  source: string
  /** Its end tells the language. */
  filename: string
}

/** The part of vue-eslint-parser's document that is needed. */
interface Block {
  name?: string
  startTag?: { attributes: { key: { name: unknown }; value?: { value?: string } | null }[] }
  children?: { range: [number, number] }[]
}

/** The file itself, or each script of a single-file component. */
export function scriptsOf({ sourceCode, filename }: Rule.RuleContext): Script[] {
  const { text, parserServices } = sourceCode
  const document = parserServices?.getDocumentFragment?.() as { children: Block[] } | undefined
  if (!document) return [{ source: text, filename }]
  return document.children.flatMap(({ name, startTag, children }) => {
    const lang = startTag?.attributes.find(({ key }) => key.name === 'lang')?.value?.value ?? 'js'
    const content = name === 'script' && children?.[0]
    if (!content) return []
    const [start, end] = content.range
    // The `>` of the tag becomes a `;`, which ends any script before this one.
    const source = `${text.slice(0, start - 1).replace(/./g, ' ')};${text.slice(start, end)}`
    return { source, filename: `${filename}?lang.${lang}` }
  })
}

/** Scripts in source order, as one that has the variables of all. */
export function joinScripts(scripts: Script[]): Script {
  return scripts.reduce((first, { source, filename }) => ({
    source: first.source + source.slice(first.source.length),
    filename,
  }))
}
