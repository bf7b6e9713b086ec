import type { CallExpression, ImportDeclaration, Node, Program } from '@babel/types'
import type { Reporter } from '../../core/diagnostics.ts'
import { propertyName, unwrap } from '../../syntax/nodes.ts'
import { SCOPED_SHEET } from '../../syntax/scoped-imports.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { isSFCScript } from '../transform/module-ids.ts'

/** Refuses every way to ask for a scoped sheet but `import './card.css?scoped'`. */
export function checkImports(
  top: Program,
  sheets: ImportDeclaration[],
  filename: string,
  reporter: Reporter,
): void {
  const refuse = (node: Node, reason: string, advice: string): never => {
    throw reporter.error('SCOPED_STYLE', node, reason, advice)
  }
  const visit = (node: Node): void => {
    const request = lateRequestOf(node)
    if (request && SCOPED_SHEET.test(request)) {
      const reason = 'A scoped sheet must be imported by a statement of its own.'
      refuse(node, reason, `Write \`import '${request}'\` at the top of the file.`)
    }
    forEachChild(node, visit)
  }
  visit(top)

  for (const { source, specifiers } of sheets) {
    const [path = '', query] = source.value.split('?')
    if (isSFCScript(filename)) {
      const advice = `Write <style scoped src="${path}"> in it, which covers its JSX too.`
      refuse(source, 'A .vue file has a scope of its own.', advice)
    }
    if (/\.module\.\w+$/.test(path)) {
      const advice = 'Remove "?scoped", or remove ".module" from the name of the file.'
      refuse(source, 'A CSS module cannot be scoped as well.', advice)
    }
    const advice = `Write \`import '${path}?scoped'\`.`
    if (query !== 'scoped') refuse(source, '"?scoped" cannot be joined with other queries.', advice)
    if (specifiers[0]) refuse(specifiers[0], 'A scoped sheet exports nothing.', advice)
  }
}

/** What `import()`, `require()` or `export … from` asks for. A template's gaps become "…". */
function lateRequestOf(node: Node): string | undefined {
  let request: Node | null | undefined
  if (node.type === 'CallExpression') {
    const { callee } = node
    const loads =
      callee.type === 'Identifier' ? callee.name === 'require' : callee.type === 'Import'
    if (loads) request = node.arguments[0]
  } else if (node.type !== 'ImportDeclaration' && 'source' in node) request = node.source
  if (request?.type === 'StringLiteral') return request.value
  if (request?.type !== 'TemplateLiteral') return undefined
  return request.quasis.map(({ value }) => value.raw).join('…')
}

/** Refuses a file whose elements are not written in it as JSX or `h()`, since no rule would match. */
export function checkComponents(
  sheet: ImportDeclaration,
  vnodes: number,
  definitions: Node[],
  reporter: Reporter,
): void {
  for (const definition of definitions) {
    const options = unwrap((definition as CallExpression).arguments[0]!)
    if (options.type !== 'ObjectExpression') continue
    const template = options.properties.find((option) => propertyName(option) === 'template')
    if (!template) continue
    const reason = 'A scoped sheet does not reach the elements of a `template` option.'
    throw reporter.error('SCOPED_STYLE', template, reason, 'Write them as JSX.')
  }
  if (vnodes > 0) return
  const reason = 'This file has no JSX and no h() call, so the sheet would style nothing.'
  const advice = 'Import it in the file that writes the elements, or remove "?scoped".'
  throw reporter.error('SCOPED_STYLE', sheet.source, reason, advice)
}
