import type * as t from '@babel/types'
import { contains, forEachChild, type Trail } from './walk.ts'

export type JSXNode = t.JSXElement | t.JSXFragment
export type FunctionLiteral = t.ArrowFunctionExpression | t.FunctionExpression

export function isJSX(node: t.Node): node is JSXNode {
  return node.type === 'JSXElement' || node.type === 'JSXFragment'
}

export function isFunctionLiteral(node: t.Node): node is FunctionLiteral {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression'
}

export function isFunction(node: t.Node): node is t.Function {
  return (
    isFunctionLiteral(node) ||
    node.type === 'FunctionDeclaration' ||
    node.type === 'ObjectMethod' ||
    node.type === 'ClassMethod' ||
    node.type === 'ClassPrivateMethod'
  )
}

export function isMember(node: t.Node): node is t.MemberExpression | t.OptionalMemberExpression {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
}

export function isCall(node: t.Node): node is t.CallExpression | t.OptionalCallExpression {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
  'ParenthesizedExpression',
])

/** The expression under its casts, `!` and parentheses. */
export function unwrap(node: t.Node): t.Node {
  while (WRAPPERS.has(node.type)) node = (node as t.ParenthesizedExpression).expression
  return node
}

/** The trail of an expression together with its casts, `!` and parentheses. */
export function withWrappers(trail: Trail): Trail {
  while (trail.parentPath && WRAPPERS.has(trail.parentPath.node.type)) trail = trail.parentPath
  return trail
}

/** The value of a string literal or of a template without expressions. */
export function staticString(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'StringLiteral') return node.value
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** A string, a number, a boolean or `null`, written out. */
export function isPrimitive(wrapped: t.Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'UnaryExpression') return isPrimitive(node.argument)
  return (
    /^(Numeric|Boolean|Null|BigInt)Literal$/.test(node.type) || staticString(node) !== undefined
  )
}

/** The variable that the user wrote here. `scriptSetup` may have made `props.name` of it since. */
export function writtenVariable(node: t.Node): string | undefined {
  return node.type === 'Identifier' ? node.name : (node.extra?.propVariable as string | undefined)
}

/** The expression in an attribute's braces, its string or its element; null when it has no value. */
export function valueOf({ value }: t.JSXAttribute): t.Node | null {
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? null)
}

/** A name in an import or export list, which may be written as a string. */
export function specifierName(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

/** The fixed name of a property, a method or a member read. */
export function propertyName(node: t.Node): string | undefined {
  const isProperty = node.type === 'ObjectProperty' || node.type === 'ObjectMethod'
  if (!isProperty && !isMember(node)) return undefined
  const key = isProperty ? node.key : node.property
  return key.type === 'Identifier' && !node.computed ? key.name : staticString(key)
}

/** The parts of `a.b.c`. */
export function dottedPath(wrapped: t.Node): string[] | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'Identifier') return [node.name]
  if (node.type === 'ThisExpression') return ['this']
  if (node.type !== 'MemberExpression') return undefined
  const [path, property] = [dottedPath(node.object), propertyName(node)]
  return path && property !== undefined && !property.includes('.') ? [...path, property] : undefined
}

/** The identifiers that a pattern declares or assigns. */
export function patternIdentifiers(node: t.Node | null | undefined): t.Identifier[] {
  if (node?.type === 'Identifier') return [node]
  return patternTargets(node).filter((target) => target.type === 'Identifier')
}

/** The identifiers and members that a pattern declares or assigns. */
export function patternTargets(pattern: t.Node | null | undefined): t.Node[] {
  const targets: t.Node[] = []
  addTargets(pattern, targets)
  return targets
}

function addTargets(wrapped: t.Node | null | undefined, targets: t.Node[]): void {
  if (!wrapped) return
  const node = unwrap(wrapped)
  switch (node.type) {
    case 'ObjectPattern':
      return node.properties.forEach((item) => addTargets(item, targets))
    case 'ObjectProperty':
      return addTargets(node.value, targets)
    case 'ArrayPattern':
      return node.elements.forEach((item) => addTargets(item, targets))
    case 'AssignmentPattern':
      return addTargets(node.left, targets)
    case 'RestElement':
      return addTargets(node.argument, targets)
    case 'TSParameterProperty':
      return addTargets(node.parameter, targets)
    default:
      targets.push(node)
  }
}

/** Whether evaluating the expression pauses the function around it. */
export function suspends(node: t.Node): boolean {
  return contains(
    node,
    (inner) => inner.type === 'AwaitExpression' || inner.type === 'YieldExpression',
    (inner) => !isFunction(inner),
  )
}

/** Whether one node lies within another in the source text. */
export function isWithin(inner: t.Node, outer: t.Node): boolean {
  return (inner.start ?? -1) >= (outer.start ?? 0) && (inner.end ?? 0) <= (outer.end ?? -1)
}

const HOLDS_STATEMENTS = new Set([
  ...'Block If Switch Try Labeled With While DoWhile For ForIn ForOf'
    .split(' ')
    .map((kind) => `${kind}Statement`),
  'SwitchCase',
  'CatchClause',
])

/** What a function returns; null stands for `undefined`, by a bare return or by running out. */
export function returnedValues({ body }: t.Function): (t.Node | null)[] {
  if (body.type !== 'BlockStatement') return [body]
  const values: (t.Node | null)[] = body.body.at(-1)?.type === 'ReturnStatement' ? [] : [null]
  const visit = (node: t.Node): void => {
    if (node.type === 'ReturnStatement') values.push(node.argument ?? null)
    else if (HOLDS_STATEMENTS.has(node.type)) forEachChild(node, visit)
  }
  visit(body)
  return values
}

/** What an expression may evaluate to, through its conditions. The falsy left side of `&&` is left out. */
export function outcomesOf(wrapped: t.Node | null | undefined): t.Node[] {
  const node = wrapped && unwrap(wrapped)
  if (node?.type === 'ConditionalExpression') {
    return [...outcomesOf(node.consequent), ...outcomesOf(node.alternate)]
  }
  if (node?.type !== 'LogicalExpression') return node ? [node] : []
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(outcomesOf)
}

export function isThis(node: t.Node): boolean {
  return node.type === 'ThisExpression' || (node.type === 'JSXIdentifier' && node.name === 'this')
}

export function bindsThis(node: t.Node): boolean {
  return node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
}
