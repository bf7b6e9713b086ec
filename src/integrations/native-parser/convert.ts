import type { Node, Program } from '@babel/types'
import { endsInComma } from '../../syntax/trailing-comma.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { decodeEntities } from './entities.ts'

// A boundary: each node changes from ESTree's shape to Babel's in place, so it has neither type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Changing = Record<string, any>

/** Of the file that is being converted. */
let source = ''
let isSupported = true

/**
 * Makes oxc-parser's tree into the one that @babel/parser gives, as far as the compiler reads it:
 * nodes have no `loc`, and types stay as they are. Undefined for rare syntax, such as decorators.
 */
export function toBabelProgram(program: object, text: string): Program | undefined {
  source = text
  isSupported = true
  const top: Changing = Object.assign(program, { start: 0, end: text.length })
  top.interpreter = top.hashbang
  convert(top)
  source = ''
  return isSupported ? (top as Program) : undefined
}

/** Converts a node and all under it. Returns a node only if it is to replace this one. */
function convert(node: Changing): Node | undefined {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return undefined
    case 'Literal':
      return convertLiteral(node)
    case 'JSXText':
      if (node.value.includes('\r')) node.value = node.value.replaceAll('\r\n', '\n')
      return convertEntities(node)
    case 'JSXAttribute':
      if (node.value?.type === 'Literal') convertEntities(node.value)
      break
    case 'MemberExpression':
      if (node.property.type === 'PrivateIdentifier') convert(node.property)
      break
    case 'Property':
      if (node.method || node.kind !== 'init') convertMethod(node, 'ObjectMethod')
      else node.type = 'ObjectProperty'
      if (!node.computed) convert(node.key)
      break
    case 'ArrayExpression':
    case 'ObjectExpression': {
      const last = (node.elements ?? node.properties).at(-1)
      if (last?.type === 'SpreadElement' && endsInComma(source, last, node as Node)) {
        node.extra = { trailingComma: true }
      }
      break
    }
    case 'Program':
    case 'BlockStatement':
      node.directives = takeDirectives(node.body)
      break
    case 'ParenthesizedExpression': {
      const inner = convert(node.expression) ?? node.expression
      inner.extra = { ...inner.extra, parenthesized: true, parenStart: node.start }
      return inner
    }
    case 'ChainExpression':
      convert(node.expression)
      markOptional(node.expression)
      return node.expression
    case 'ImportDeclaration':
      return convertLiteral(node.source)
    default:
      convertRare(node)
  }
  forEachChild(node as Node, convert)
  return undefined
}

function convertRare(node: Changing): void {
  switch (node.type) {
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      if (node.source) convertLiteral(node.source)
      if (node.exported) {
        node.type = 'ExportNamedDeclaration'
        node.specifiers = [{ type: 'ExportNamespaceSpecifier', exported: node.exported }]
      }
      return
    case 'ImportExpression':
      isSupported &&= !node.phase
      node.type = 'CallExpression'
      node.callee = { type: 'Import', start: node.start, end: node.start + 'import'.length }
      node.arguments = node.options ? [node.source, node.options] : [node.source]
      return
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
      if (!node.computed) convert(node.key)
      if (!node.value.body) node.type = 'TSDeclareMethod'
      else convertMethod(node, isPrivate(node) ? 'ClassPrivateMethod' : 'ClassMethod')
      return
    case 'PropertyDefinition':
    case 'TSAbstractPropertyDefinition':
      if (!node.computed) convert(node.key)
      node.type = isPrivate(node) ? 'ClassPrivateProperty' : 'ClassProperty'
      return
    case 'PrivateIdentifier':
      node.type = 'PrivateName'
      return
    case 'TSEnumDeclaration':
      Object.assign(node, { members: node.body.members, body: undefined })
      return
    case 'TSModuleDeclaration':
      isSupported &&= node.id.type !== 'TSQualifiedName'
      return
    case 'AccessorProperty':
    case 'Decorator':
      isSupported = false
  }
}

function isPrivate({ key }: Changing): boolean {
  return key.type === 'PrivateName'
}

function convertLiteral(node: Changing): undefined {
  const kind = typeof node.value
  if (kind === 'string') node.type = 'StringLiteral'
  else if (kind === 'number') node.type = 'NumericLiteral'
  else if (kind === 'boolean') node.type = 'BooleanLiteral'
  else if (kind === 'bigint') node.type = 'BigIntLiteral'
  else node.type = node.regex ? 'RegExpLiteral' : 'NullLiteral'
}

/**
 * Decodes the entities in ESTree's text, which is as written. Lowering tells them from layout by
 * `extra`.
 */
function convertEntities(node: Changing): undefined {
  if (!node.value.includes('&')) return
  const value = decodeEntities(node.value)
  isSupported &&= value !== undefined
  node.value = value
  node.extra = { rawValue: value, raw: source.slice(node.start, node.end) }
}

/** Makes a method its own function, as it is in Babel's tree. */
function convertMethod(node: Changing, type: string): void {
  const { params, body, async, generator } = node.value
  node.type = type
  if (node.kind === 'init') node.kind = 'method'
  Object.assign(node, { value: undefined, id: null, params, body, async, generator })
}

/** Marks every link of a chain from its first `?.` on. Returns whether this is one. */
function markOptional(link: Changing): boolean {
  if (link.extra?.parenthesized) return false
  if (link.type === 'TSNonNullExpression') return markOptional(link.expression)
  if (link.type !== 'MemberExpression' && link.type !== 'CallExpression') return false
  const isOptional: boolean = markOptional(link.object ?? link.callee) || link.optional
  if (isOptional) link.type = link.object ? 'OptionalMemberExpression' : 'OptionalCallExpression'
  return isOptional
}

function takeDirectives(statements: Changing[]): Changing[] {
  let count = 0
  while (typeof statements[count]?.directive === 'string') count++
  if (count === 0) return []
  return statements.splice(0, count).map(({ start, end, directive, expression }) => ({
    type: 'Directive',
    start,
    end,
    value: { ...expression, type: 'DirectiveLiteral', value: directive },
  }))
}
