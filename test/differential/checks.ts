import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformFromAstSync, traverse, types as t, type NodePath } from '@babel/core'
import { parse, parseExpression } from '@babel/parser'
import { root } from '../support/runtime.ts'
import type { Without } from './mutants.ts'

/** A comment in src that names a safety check. The name ends at a full stop, if there is one. */
export interface Marker {
  name: string
  file: string
  isInline: boolean
  /** Where the code that follows it starts. */
  offset: number
}

const MARKER = /^\s*check:([^.]*)/

const parseFile = (code: string) =>
  parse(code, {
    sourceType: 'module',
    plugins: ['typescript'],
    tokens: true,
    createParenthesizedExpressions: true,
  })

export function markersIn(code: string, file: string): Marker[] {
  if (!code.includes('check:')) return []
  const { comments, tokens } = parseFile(code)
  return comments!.flatMap(({ type, value, end }) => {
    const name = MARKER.exec(value)?.[1]!.trim()
    if (name === undefined) return []
    // Comments are tokens too, and only their type is a string.
    const next = tokens!.find((token) => token.start >= end! && typeof token.type !== 'string')
    return { name, file, isInline: type === 'CommentBlock', offset: next.start }
  })
}

export function findMarkers(): Marker[] {
  return readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(root, 'src', name))
    .flatMap((file) => markersIn(readFileSync(file, 'utf8'), file))
}

/** The code of the marker's file, with `without` in the place of the check. */
export function withoutCheck(code: string, marker: Marker, without: Without): string {
  const file = parseFile(code)
  let named: NodePath | undefined
  traverse(file, {
    enter(path) {
      if (path.node.start === marker.offset && canName(marker, path)) named ??= path
    },
  })
  if (!named) throw new Error(`Nothing follows the check "${marker.name}"`)
  if (without === 'remove') named.remove()
  else {
    const check = expressionOf(named)
    const replacement = check.isExpression() && replace(check.node, without)
    if (!replacement) throw new Error(`"${without}" does not fit the check "${marker.name}"`)
    check.replaceWith(replacement)
  }
  const options = { babelrc: false, configFile: false, comments: false }
  return transformFromAstSync(file, code, options)!.code!
}

function canName({ isInline }: Marker, path: NodePath): boolean {
  if (!isInline) return !path.isProgram()
  return path.isExpression() && !path.isLogicalExpression() && !path.isConditionalExpression()
}

/** The condition of a statement or a property, or its value if it has no condition. */
function expressionOf(path: NodePath): NodePath {
  const key = PARTS[path.type]
  return key ? expressionOf(path.get(key) as NodePath) : path
}

const PARTS: Partial<Record<t.Node['type'], string>> = {
  IfStatement: 'test',
  WhileStatement: 'test',
  ConditionalExpression: 'test',
  ReturnStatement: 'argument',
  VariableDeclaration: 'declarations.0.init',
  ExpressionStatement: 'expression',
  AssignmentExpression: 'right',
  ObjectProperty: 'value',
  ParenthesizedExpression: 'expression',
}

function replace(node: t.Expression, without: Without): t.Node | undefined {
  const call = t.isCallExpression(node) ? node : undefined
  const method = t.isMemberExpression(call?.callee) ? call.callee : undefined
  switch (without) {
    case 'left operand':
      return t.isLogicalExpression(node) ? node.left : undefined
    case 'first argument':
      return call?.arguments[0]
    case 'receiver':
      return method?.object
    case 'some':
      if (!method || !t.isIdentifier(method.property, { name: 'every' })) return undefined
      return { ...call!, callee: t.memberExpression(method.object, t.identifier('some')) }
    default:
      return parseExpression(without)
  }
}
