import type { ImportDeclaration, Program } from '@babel/types'

export const SCOPED_SHEET = /\.(css|less|s[ac]ss|styl(us)?|p(ost)?css|sss)\?(.*&)?scoped(&|$)/

/** Each `import './card.css?scoped'` of a file. */
export function scopedImports({ body }: Program): ImportDeclaration[] {
  return body.filter(
    (node): node is ImportDeclaration =>
      node.type === 'ImportDeclaration' &&
      node.source.value.includes('?') &&
      SCOPED_SHEET.test(node.source.value),
  )
}
