import type * as t from '@babel/types'
import type { Expander } from '../core/generate.ts'
import type { Expr } from '../core/ir.ts'
import type { Entry, Literal, Output, Spread } from '../core/output.ts'
import type { Preamble } from '../core/preamble.ts'
import { isPropertyName } from '../syntax/identifiers.ts'

/**
 * Turns IR into Babel nodes. They are written as literals, which are the same in Babel 7 and 8
 * and skip the builders' validation of what is valid by construction.
 */
export class NodeBuilder {
  readonly #preamble: Preamble
  readonly #expand: Expander
  readonly #userCode: (node: t.Node) => t.Node

  constructor(preamble: Preamble, expand: Expander, userCode: (node: t.Node) => t.Node) {
    this.#preamble = preamble
    this.#expand = expand
    this.#userCode = userCode
  }

  build(given: Expr): t.Expression {
    const expr = this.#expand(given)
    return withLocation(this.#create(expr), expr.at) as t.Expression
  }

  buildEntry(item: Entry | Spread): t.ObjectProperty | t.SpreadElement {
    if (item.kind === 'spread') {
      return { type: 'SpreadElement', argument: this.build(item.argument) }
    }
    const { key, value, at } = item
    const computed = typeof key !== 'string' || key === '__proto__'
    const property: t.ObjectProperty = {
      type: 'ObjectProperty',
      key: typeof key === 'string' ? propertyKey(key, computed) : this.build(key),
      value: this.build(value),
      computed,
      shorthand: false,
    }
    return withLocation(property, at)
  }

  #buildAll(items: Expr[]): t.Expression[] {
    // A loop takes two stack frames fewer for each level than `map`.
    const nodes: t.Expression[] = []
    for (const item of items) nodes.push(this.build(item))
    return nodes
  }

  #create(expr: Output): t.Node {
    switch (expr.kind) {
      case 'source':
        return this.#userCode(expr.node)
      case 'name':
        return expr.name === 'this' ? { type: 'ThisExpression' } : identifier(expr.name)
      case 'literal':
        return literalNode(expr.value)
      case 'vue':
        return identifier(this.#preamble.vue(expr.name, expr.from))
      case 'helper':
        return identifier(this.#preamble.helper(expr.name))
      case 'array':
        return { type: 'ArrayExpression', elements: this.#buildAll(expr.items) }
      case 'object':
        return {
          type: 'ObjectExpression',
          properties: expr.entries.map((item) => this.buildEntry(item)),
        }
      case 'spread':
        return this.buildEntry(expr)
      case 'call': {
        const callee = this.build(expr.callee)
        const node: t.Node = {
          type: 'CallExpression',
          callee,
          arguments: this.#buildAll(expr.args),
        }
        if (expr.pure) node.leadingComments = [{ type: 'CommentBlock', value: '#__PURE__' }]
        return node
      }
      case 'member': {
        const { property } = expr
        const computed = typeof property === 'number' || !isPropertyName(property)
        return {
          type: 'MemberExpression',
          object: this.build(expr.object),
          property: computed ? literalNode(property) : identifier(property),
          computed,
        }
      }
      case 'arrow':
        return {
          type: 'ArrowFunctionExpression',
          params: this.#buildAll(expr.params) as t.Identifier[],
          body: this.build(expr.body),
          expression: true,
          async: false,
        }
      case 'conditional':
        return {
          type: 'ConditionalExpression',
          test: this.build(expr.test),
          consequent: this.build(expr.consequent),
          alternate: this.build(expr.alternate),
        }
      case 'binary': {
        const { operator } = expr
        const [left, right] = [this.build(expr.left), this.build(expr.right)]
        if (operator === ',') return { type: 'SequenceExpression', expressions: [left, right] }
        if (operator === '+') return { type: 'BinaryExpression', operator, left, right }
        if (operator === '||') return { type: 'LogicalExpression', operator, left, right }
        return { type: 'AssignmentExpression', operator, left: left as t.Identifier, right }
      }
    }
  }
}

export function identifier(name: string): t.Identifier {
  return { type: 'Identifier', name }
}

function withLocation<Built extends t.Node>(node: Built, at: t.Node | undefined): Built {
  if (at) node.loc = at.loc
  return node
}

function propertyKey(key: string, computed: boolean): t.Expression {
  return !computed && isPropertyName(key) ? identifier(key) : literalNode(key)
}

function literalNode(value: Literal['value']): t.Expression {
  if (typeof value === 'string') return { type: 'StringLiteral', value }
  if (typeof value === 'boolean') return { type: 'BooleanLiteral', value }
  if (value === null) return { type: 'NullLiteral' }
  if (value !== undefined && value >= 0) return { type: 'NumericLiteral', value }
  const [operator, operand] =
    value === undefined ? (['void', 0] as const) : (['-', -value] as const)
  return { type: 'UnaryExpression', operator, argument: literalNode(operand), prefix: true }
}
