import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import type { Analysis } from '../analysis/analyse.ts'
import type { Variable } from '../analysis/lexical-scope.ts'
import { fixedValue } from '../analysis/values.ts'
import { destructurings, parameterOf } from '../analysis/setups.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Expr } from '../core/ir.ts'
import { array, callVue, literal, name } from '../core/output.ts'
import {
  isFunction,
  isPrimitive,
  patternIdentifiers,
  propertyName,
  unwrap,
} from '../syntax/nodes.ts'
import { contains, forEachChild, type Trail } from '../syntax/walk.ts'
import type { DestructuredProps } from './defaults.ts'
import { readsOf, requireNoWrites, type PropRead } from './reads.ts'

export type Declared = [variable: string, value: Expr]

/** How one setup function comes to read `props.count` where it has `count`. */
export interface PropsRewrite {
  setup: t.Function
  /** The variable that holds the props. */
  holder: string
  destructured: DestructuredProps
  reads: PropRead[]
  /** The first parameter, if it is destructured. `holder` takes its place. */
  pattern: t.ObjectPattern | undefined
  /** A constant to open the body with: the parameter's rest, or `holder` where `props` is shadowed. */
  opening: Declared | undefined
  /** Each `{ a } = props`. All of it goes but its rest. */
  declarators: { trail: Trail; rest: Declared | undefined }[]
}

/** Plans the rewrite of one setup function. Undefined if it destructures no props. */
export function planProps(
  setup: t.Function,
  outerHolders: string[],
  analysis: Analysis,
  reporter: Reporter,
): PropsRewrite | undefined {
  const param = parameterOf(setup, 0)
  const props = param && analysis.resolved.get(param)
  if (props?.reassigned) return undefined
  if (props) requireNoWrites(props, analysis, reporter)
  const declarators = destructurings(setup, props)
  const pattern = param?.type === 'ObjectPattern' ? param : undefined
  if (!pattern && declarators.length === 0) return undefined

  const isTaken = (variable: string): boolean =>
    (variable !== props?.name && outerHolders.includes(variable)) ||
    contains(setup, (node) => isNamed(node, variable) && analysis.resolved.get(node) !== props)
  let holder = props?.name ?? 'props'
  for (let count = 2; isTaken(holder); count++) holder = `props${count}`

  const destructured: DestructuredProps = new Map()
  const reads: PropRead[] = []

  /** Notes the props of a pattern, and gives its rest. */
  function read({ properties }: t.ObjectPattern): Declared | undefined {
    const keys: string[] = []
    for (const property of properties) {
      if (property.type === 'RestElement') {
        const excluded = array(keys.map((key) => literal(key)))
        const rest = property.argument as t.Identifier
        requireNoWrites(analysis.resolved.get(rest)!, analysis, reporter)
        return [rest.name, callVue('createPropsRestProxy', [name(holder), excluded])]
      }
      const { key, variable, fallback } = parseProperty(property, analysis, reporter)
      if (fallback && destructured.get(key)) {
        throw reporter.error(
          'PROP_DEFAULT',
          fallback,
          'the prop has one already',
          'Keep one of them.',
        )
      }
      requireNoRedeclaration(variable, setup, reporter)
      keys.push(key)
      destructured.set(key, fallback ?? destructured.get(key))
      reads.push(...readsOf(variable, key, analysis, reporter))
    }
    return undefined
  }

  const alias: Declared | undefined =
    props && holder !== props.name ? [holder, name(props.name)] : undefined
  return {
    setup,
    holder,
    destructured,
    reads,
    pattern,
    opening: pattern ? read(pattern) : alias,
    declarators: declarators.map((trail) => ({
      trail,
      rest: read((trail.node as t.VariableDeclarator).id as t.ObjectPattern),
    })),
  }
}

function parseProperty(
  property: t.ObjectProperty,
  { resolved }: Analysis,
  reporter: Reporter,
): { key: string; variable: Variable; fallback: t.Node | undefined } {
  const { value } = property
  const key = propertyName(property)
  if (key === undefined) {
    throw reporter.error('PROPS_PATTERN', property.key, 'a computed name', 'props[name]')
  }
  const target = value.type === 'AssignmentPattern' ? value.left : value
  if (target.type !== 'Identifier') {
    throw reporter.error('PROPS_PATTERN', target, 'a nested pattern', `${key}.member`)
  }
  const fallback = value.type === 'AssignmentPattern' ? value.right : undefined
  const variable = resolved.get(target)!
  // As in `<script setup>`, a constant of the function may be a default if it is a literal.
  const constant = fallback && resolved.get(unwrap(fallback))
  const known = constant?.scope.hoistTarget.parent && fixedValue(constant)
  return { key: camelize(key), variable, fallback: known && isPrimitive(known) ? known : fallback }
}

/** Throws for a `var` that assigns to a destructured prop of the same name. */
function requireNoRedeclaration(variable: Variable, setup: t.Function, reporter: Reporter): void {
  const visit = (node: t.Node): void => {
    const declarators =
      node.type === 'VariableDeclaration' && node.kind === 'var' ? node.declarations : []
    for (const { id } of declarators.filter((item) => item !== variable.declaration.node)) {
      const again = patternIdentifiers(id).find(({ name }) => name === variable.name)
      if (again) throw reporter.error('PROP_ASSIGNED', again, again.name)
    }
    if (!isFunction(node)) forEachChild(node, visit)
  }
  if (variable.kind !== 'const') visit(setup.body)
}

function isNamed(node: t.Node, variable: string): boolean {
  return (node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === variable
}
