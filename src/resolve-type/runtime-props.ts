import type { Node } from '@babel/types'
import { camelize } from '@vue/shared'
import type { Expr } from '../core/ir.ts'
import {
  array,
  arrow,
  callHelper,
  callVue,
  entry,
  literal,
  member,
  name,
  object,
  source,
} from '../core/output.ts'
import type { Scope } from '../core/scope.ts'
import {
  defaultOrFactory,
  defaultsObject,
  type DestructuredProps,
} from '../script-setup/defaults.ts'
import { isFunctionLiteral, propertyName, unwrap } from '../syntax/nodes.ts'
import type { RuntimeProp } from './type-reader.ts'

/**
 * The `props` option. `defaults` is the default value of the setup function's first parameter, and
 * `destructured` has the defaults of single props.
 */
export function propsOption(
  props: RuntimeProp[] | Expr,
  defaults: Node | undefined,
  destructured: DestructuredProps,
  isProd: boolean,
  scope: Scope,
): Expr {
  if (!Array.isArray(props)) {
    const merged = defaults ? callVue('mergeDefaults', [props, source(defaults)]) : props
    if (![...destructured.values()].some(Boolean)) return merged
    return callHelper('withPropDefaults', [merged, defaultsObject(destructured)])
  }
  const listed = defaults && listDefaults(unwrap(defaults))
  const declarations = props.map(({ name: key, types, required, skipCheck }) => {
    const constructors = types.map((type) => constructorFor(type, scope))
    const own = destructured.get(camelize(key))
    const given = own ?? listed?.get(key)
    // Vue calls no default of a `Function`, but does of a `[Function]`. A variable may not be set yet.
    const isLate = !!own && types.join() === 'Function' && !isFunctionLiteral(unwrap(own))
    const type = entry(
      'type',
      constructors.length === 1 && !isLate ? constructors[0]! : array(constructors),
    )
    // Production Vue validates nothing, but treats these two types specially.
    const entries = !isProd
      ? [type, entry('required', literal(required && !given))]
      : /Boolean|Function/.test(types.join())
        ? [type]
        : []
    if (skipCheck && !isProd) entries.push(entry('skipCheck', literal(true)))
    if (given) {
      entries.push(
        entry('default', isLate ? defaultOrFactory(given) : defaultValue(given, types, !!own)),
      )
    }
    return entry(key, object(entries))
  })
  if (!defaults || listed) return object(declarations)
  return callVue('mergeDefaults', [object(declarations), source(defaults)])
}

function constructorFor(type: string, scope: Scope): Expr {
  if (type === 'null') return literal(null)
  return scope.lookup(type) ? member(name('globalThis'), type) : name(type)
}

function listDefaults(defaults: Node): Map<string, Node> | undefined {
  if (defaults.type !== 'ObjectExpression') return undefined
  const listed = new Map<string, Node>()
  for (const property of defaults.properties) {
    const key = propertyName(property)
    if (property.type !== 'ObjectProperty' || key === undefined) return undefined
    listed.set(key, property.value)
  }
  return listed
}

const MAKES_OBJECT = new Set<Node['type']>([
  'ArrayExpression',
  'ObjectExpression',
  'NewExpression',
  'JSXElement',
  'JSXFragment',
])

/**
 * A prop's default. A list, an object or JSX is made anew for each instance, like a parameter's
 * default.
 */
function defaultValue(value: Node, types: string[], isDestructured: boolean): Expr {
  if (types.join() === 'Function') return source(value)
  if (isDestructured) return defaultOrFactory(value)
  return MAKES_OBJECT.has(unwrap(value).type) ? arrow([], source(value)) : source(value)
}
