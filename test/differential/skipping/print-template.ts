import { DATA, DATA_NAMES, importUsed, VUE_NAMES } from './data.ts'
import { LIBRARY_NAMES } from './library.ts'
import { hasLoneChild, type Node, type Owner, type Tag } from './tree.ts'

export interface VueFile {
  name: string
  script: string
  template: string
}

export const DATA_MODULE = `${importUsed(VUE_NAMES, 'vue', DATA)}
${importUsed(LIBRARY_NAMES, 'library', DATA)}
${DATA}
export { ${DATA_NAMES.join(', ')} }`

/** A .vue file for each component. A functional one becomes stateful, as a template must be. */
export function printTemplates(owners: Owner[]): VueFile[] {
  return owners.map(({ name, setup, local, root }, index) => {
    // A template has no variables. This ref is set by the owner's render, as the variable is.
    const first: Node[] = local ? [{ kind: 'text', code: `setLocal(${local})` }] : []
    const template = printTag({ ...root, slots: { default: [...first, ...root.slots.default!] } })
    const body = [
      "const props = defineProps(['n', 'item']), slots = useSlots()",
      local ? 'const local = shallowRef(), setLocal = (value) => void (local.value = value)' : '',
      setup,
    ].join('\n')
    const script = [
      importUsed(VUE_NAMES, 'vue', body),
      importUsed(LIBRARY_NAMES, 'library', body + template),
      importUsed(DATA_NAMES, 'data', template),
      ...owners.slice(0, index).map((owner) => `import ${owner.name} from '${owner.name}'`),
      body,
    ].join('\n')
    return { name, script, template }
  })
}

const unwrap = (code: string) => code.replaceAll('.value', '')

function printBinding([name, code]: [string, string]) {
  const spelling = name.startsWith('v-')
    ? name
    : `:${name}`.replace(/^:onVnode/, '@vue:').replace(/^:on/, '@')
  return ` ${spelling.toLowerCase()}="${unwrap(code)}"`
}

function printTag(tag: Tag, directive = '') {
  const attributes = [
    directive,
    ...Object.entries(tag.fixed).map(([name, text]) => ` ${name}="${text}"`),
    ...Object.entries(tag.bound).map(printBinding),
    // JSX evaluates a lone child where the tag is. This shows when the template last got there.
    hasLoneChild(tag) ? ' :data-made="made()"' : '',
  ].join('')
  const content = Object.entries(tag.slots).map(([name, nodes]) => {
    const children = nodes.map(printNode).join('')
    if (name === 'default' && !tag.scope) return children
    return `<template #${name}${tag.scope ? `="${tag.scope}"` : ''}>${children}</template>`
  })
  if (content.length === 0) return `<${tag.name}${attributes} />`
  return `<${tag.name}${attributes}>${content.join('')}</${tag.name}>`
}

function printNode(node: Node): string {
  switch (node.kind) {
    case 'tag':
      return printTag(node)
    case 'text':
      return `{{ ${unwrap(node.code)} }}`
    case 'outlet':
      return '<slot />'
    case 'condition': {
      const otherwise = node.no ? printTag(node.no, ' v-else') : ''
      return printTag(node.yes, ` v-if="${unwrap(node.test)}"`) + otherwise
    }
    case 'list': {
      const { item, local, row } = node
      const source = unwrap(node.source)
      if (!local) return printTag(row, ` v-for="${item} in ${source}"`)
      const pairs = `${source}.map((${item}) => [${item}, ${unwrap(local.code)}])`
      return printTag(row, ` v-for="[${item}, ${local.name}] in ${pairs}"`)
    }
  }
}
