import type * as Babel from '@babel/core'
import type * as t from '@babel/types'
import type { Reference } from '../core/preamble.ts'
import { HELPERS } from '../core/helpers.generated.ts'
import { FREE_NAME, type Declared } from '../core/helpers.ts'
import { identifier } from './node-builder.ts'

export type Template = typeof Babel.template

type Resolve = (name: string) => Reference
type Copy<Value> = (resolve: Resolve) => Value

/** The copiers of each Babel's `template`, since its majors differ in their nodes. */
const copiers = new WeakMap<Template, Map<Declared, Copy<t.Statement>>>()

/** A fresh copy of a helper's nodes, with its free names resolved. */
export function helperNodes(helper: Declared, template: Template, resolve: Resolve): t.Statement {
  const known = copiers.get(template) ?? new Map<Declared, Copy<t.Statement>>()
  copiers.set(template, known)
  if (!known.has(helper)) {
    known.set(helper, copier(template.statement.ast(HELPERS[helper])) as Copy<t.Statement>)
  }
  return known.get(helper)!(resolve)
}

/**
 * Makes a function that copies a node. It works out once which fields hold nodes, since a helper
 * is copied into most files.
 */
function copier(value: object | null): Copy<unknown> {
  if (value === null) return () => null
  if (Array.isArray(value)) {
    const items = value.map(copier)
    return (resolve) => items.map((copy) => copy(resolve))
  }
  const node = value as t.Node
  if (node.type === 'Identifier') {
    const { name } = node
    return name.startsWith(FREE_NAME)
      ? (resolve) => read(resolve(name.slice(FREE_NAME.length)))
      : () => identifier(name)
  }
  const fields = Object.entries(node).filter(
    ([key, field]) => field !== undefined && key !== 'extra',
  )
  const plain = Object.fromEntries(fields)
  const children = fields
    .filter(([, field]) => typeof field === 'object')
    .map(([key, field]) => [key, copier(field as object | null)] as const)
  return (resolve) => {
    const copy: Record<string, unknown> = { ...plain }
    for (const [key, copyChild] of children) copy[key] = copyChild(resolve)
    return copy
  }
}

function read([variable, property]: Reference): t.Expression {
  const object = identifier(variable)
  if (!property) return object
  return { type: 'MemberExpression', object, property: identifier(property), computed: false }
}
