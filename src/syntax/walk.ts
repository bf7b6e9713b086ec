import type { Node } from '@babel/types'

/** A node with its ancestors. Babel's `NodePath` has this shape. */
export interface Trail {
  readonly node: Node
  readonly parentPath: Trail | null
}

const FUNCTION = ['id', 'params', 'body']
const METHOD = ['decorators', 'key', 'params', 'body']
const PROPERTY = ['decorators', 'key', 'value']
const CLASS = ['decorators', 'id', 'superClass', 'body']

/**
 * The fields that hold run-time code, in source order. Types, labels and fixed property names are
 * left out, so every identifier that a walk meets is a variable. `VISITOR_KEYS` of @babel/types
 * cannot tell those apart, and loading that package would double the text host's start-up time.
 */
const FIELDS_BY_TYPES: Record<string, string[]> = {
  'Identifier StringLiteral NumericLiteral BooleanLiteral NullLiteral BigIntLiteral': [],
  'RegExpLiteral ThisExpression Super Import MetaProperty PrivateName EmptyStatement': [],
  'BreakStatement ContinueStatement DebuggerStatement ExportAllDeclaration ImportDeclaration': [],
  'JSXText JSXEmptyExpression JSXIdentifier JSXNamespacedName': [],
  'Program BlockStatement StaticBlock ClassBody TSModuleBlock LabeledStatement': ['body'],
  'ExpressionStatement ParenthesizedExpression JSXExpressionContainer JSXSpreadChild Decorator': [
    'expression',
  ],
  'TSAsExpression TSSatisfiesExpression TSNonNullExpression TSTypeAssertion TypeCastExpression': [
    'expression',
  ],
  'TSInstantiationExpression TSExportAssignment': ['expression'],
  'ReturnStatement ThrowStatement UnaryExpression UpdateExpression SpreadElement RestElement': [
    'argument',
  ],
  'AwaitExpression YieldExpression JSXSpreadAttribute': ['argument'],
  'BinaryExpression LogicalExpression AssignmentExpression AssignmentPattern': ['left', 'right'],
  'CallExpression OptionalCallExpression NewExpression': ['callee', 'arguments'],
  'MemberExpression OptionalMemberExpression': ['object', 'property'],
  'IfStatement ConditionalExpression': ['test', 'consequent', 'alternate'],
  'ArrayExpression ArrayPattern': ['elements'],
  'ObjectExpression ObjectPattern': ['properties'],
  'SequenceExpression TemplateLiteral': ['expressions'],
  'FunctionDeclaration FunctionExpression ArrowFunctionExpression': FUNCTION,
  'ObjectMethod ClassMethod ClassPrivateMethod': METHOD,
  'ObjectProperty ClassProperty ClassPrivateProperty ClassAccessorProperty': PROPERTY,
  'ClassDeclaration ClassExpression': CLASS,
  'ForInStatement ForOfStatement': ['left', 'right', 'body'],
  ForStatement: ['init', 'test', 'update', 'body'],
  WhileStatement: ['test', 'body'],
  DoWhileStatement: ['body', 'test'],
  WithStatement: ['object', 'body'],
  SwitchStatement: ['discriminant', 'cases'],
  SwitchCase: ['test', 'consequent'],
  TryStatement: ['block', 'handler', 'finalizer'],
  CatchClause: ['param', 'body'],
  VariableDeclaration: ['declarations'],
  VariableDeclarator: ['id', 'init'],
  TaggedTemplateExpression: ['tag', 'quasi'],
  ImportExpression: ['source', 'options'],
  ExportNamedDeclaration: ['declaration', 'specifiers'],
  ExportDefaultDeclaration: ['declaration'],
  ExportSpecifier: ['local'],
  TSModuleDeclaration: ['body'],
  TSEnumDeclaration: ['members', 'body'],
  TSEnumBody: ['members'],
  TSEnumMember: ['initializer'],
  TSParameterProperty: ['parameter'],
  JSXElement: ['openingElement', 'children'],
  JSXFragment: ['children'],
  JSXOpeningElement: ['name', 'attributes'],
  JSXMemberExpression: ['object'],
  JSXAttribute: ['value'],
  // Proposals that only Babel's own parser plugins can produce.
  'DoExpression ModuleExpression': ['body'],
  BindExpression: ['object', 'callee'],
}

const FIELDS = new Map<string, string[]>(
  Object.entries(FIELDS_BY_TYPES).flatMap(([types, fields]) =>
    types.split(' ').map((type): [string, string[]] => [type, fields]),
  ),
)

type Fields = Record<string, Node | (Node | null)[] | boolean | null | undefined>

/** Calls `visit` on each child that is run-time code. A node that it returns replaces the child. */
export function forEachChild(node: Node, visit: (child: Node) => Node | void): void {
  const names = FIELDS.get(node.type)
  if (!names?.length) return
  // In `v-pin:$edge$`, the name reads a variable.
  if (node.type === 'JSXAttribute' && node.name.type === 'JSXNamespacedName') visit(node.name)
  const fields = node as unknown as Fields
  for (const name of names) {
    const value = fields[name]
    if (!value || value === true) continue
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const child = value[index]
        if (!child) continue
        // Any kind of parameter can have them, an identifier too, which no walk looks into.
        if (name === 'params' && 'decorators' in child) {
          child.decorators?.forEach((item) => visit(item))
        }
        const replacement = visit(child)
        if (replacement) value[index] = replacement
      }
    } else if ((name !== 'key' && name !== 'property') || fields.computed) {
      const replacement = visit(value)
      if (replacement) fields[name] = replacement
    }
  }
}

/** Whether `node` or a descendant passes `test`. Nodes that fail `enter` are not looked into. */
export function contains(
  node: Node,
  test: (node: Node) => boolean,
  enter?: (node: Node) => boolean,
): boolean {
  let found = false
  const visit = (inner: Node): void => {
    found ||= test(inner)
    if (!found && (!enter || enter(inner))) forEachChild(inner, visit)
  }
  visit(node)
  return found
}

/** The nearest ancestor that passes `test`. */
export function closest(trail: Trail, test: (node: Node) => boolean): Trail | null {
  let ancestor = trail.parentPath
  while (ancestor && !test(ancestor.node)) ancestor = ancestor.parentPath
  return ancestor
}
