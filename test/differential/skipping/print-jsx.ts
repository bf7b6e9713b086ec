import { DATA, importUsed, VUE_NAMES } from './data.ts'
import { LIBRARY_NAMES } from './library.ts'
import type { Node, Owner, Tag } from './tree.ts'

/** One module, which exports `App` and `changes`. */
export function printJSX(owners: Owner[]) {
  const body = [DATA, ...owners.map(printOwner)].join('\n')
  const imports = [importUsed(VUE_NAMES, 'vue', body), importUsed(LIBRARY_NAMES, 'library', body)]
  return imports.join('\n') + body
}

function printOwner({ name, isFunctional, setup, local, root }: Owner) {
  const render = `{\n    ${local ? `const local = ${local}\n    ` : ''}return ${printTag(root)}\n  }`
  if (isFunctional) {
    return `const ${name} = (props, { slots }) => ${render}\n${name}.props = ['n', 'item']`
  }
  return `${name === 'App' ? 'export ' : ''}const ${name} = defineComponent({ props: ['n', 'item'], setup(props, { slots }) {
  ${setup}
  return () => ${render}
} })`
}

function printTag(tag: Tag, directive = '') {
  const attributes = [
    directive,
    ...Object.entries(tag.fixed).map(([name, text]) => ` ${name}="${text}"`),
    ...Object.entries(tag.bound).map(([name, code]) => ` ${name}={${code}}`),
  ].join('')
  if (tag.form === 'forward') return `<${tag.name}${attributes} v-slots={slots} />`
  return `<${tag.name}${attributes}>${printSlots(tag)}</${tag.name}>`
}

function printSlots({ form, slots, scope }: Tag): string {
  const entries = Object.entries(slots)
  if (form === 'children') return printChildren(slots.default ?? [])
  if (form === 'v-slot') {
    const value = scope ? `={${scope}}` : ''
    return entries
      .map(([name, nodes]) => `<template v-slot:${name}${value}>${printChildren(nodes)}</template>`)
      .join('')
  }
  const result = (nodes: Node[]) =>
    nodes.length === 1 && nodes[0]!.kind === 'tag'
      ? printTag(nodes[0]!)
      : `[${nodes.map(printExpression).join(', ')}]`
  return `{{ ${entries.map(([name, nodes]) => `${name}: (${scope ?? ''}) => ${result(nodes)}`).join(', ')} }}`
}

const printChildren = (nodes: Node[]) => nodes.map(printChild).join('')

function printChild(node: Node): string {
  if (node.kind === 'tag') return printTag(node)
  if (node.kind === 'list' && node.isDirective) {
    return printTag(node.row, ` v-for={${node.item} in ${node.source}}`)
  }
  if (node.kind === 'condition' && node.isDirective) {
    return (
      printTag(node.yes, ` v-if={${node.test}}`) + (node.no ? printTag(node.no, ' v-else') : '')
    )
  }
  return `{${printExpression(node)}}`
}

function printExpression(node: Node): string {
  switch (node.kind) {
    case 'tag':
      return printTag(node)
    case 'text':
      return node.code
    case 'outlet':
      return 'slots.default()'
    case 'condition':
      return node.no
        ? `${node.test} ? ${printTag(node.yes)} : ${printTag(node.no)}`
        : `${node.test} && ${printTag(node.yes)}`
    case 'list': {
      const { source, item, local } = node
      const row = printTag(node.row)
      const body = local ? `{ const ${local.name} = ${local.code}; return ${row} }` : row
      return `${source}.map((${item}) => ${body})`
    }
  }
}
