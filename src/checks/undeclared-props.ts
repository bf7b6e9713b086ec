import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { analyse } from '../analysis/analyse.ts'
import { mayGetOtherProps, optionNamed, propsPatterns, type SetupUse } from '../analysis/setups.ts'
import { withFix, type Span } from '../core/diagnostics.ts'
import { annotationOf, saysSomething } from '../resolve-type/infer.ts'
import {
  isCall,
  isFunction,
  isMember,
  propertyName,
  staticString,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { contains, type Trail } from '../syntax/walk.ts'
import type { CheckContext } from './known.ts'

/** Warns of props that a setup function expects, and that never arrive. */
export function checkDeclared(
  setup: t.Function,
  param: t.Node,
  use: SetupUse,
  context: CheckContext,
): void {
  const { options, reporter } = context
  const call = use.located.trail.node.type === 'CallExpression' ? use.located.trail.node : undefined
  const type = annotationOf(param) ?? (call?.typeArguments ?? call?.typeParameters)?.params[0]
  const isTyped = saysSomething(type) && namesInType(type)?.length !== 0
  const listed = isTyped ? namesInType(type) : undefined
  const option = optionNamed('props', use.options)
  const isInferable = use.isInferred && isTyped && !option
  // Beside an option `props`, only a parameter that spells its names out is worth the walk.
  if (option ? !listed && param.type !== 'ObjectPattern' : isInferable && options.resolveType) {
    return
  }
  const declared = option ? namesInOption(option) : []
  if (!declared || !isAllThereIs(use, context)) return

  const { resolved } = analyse(setup, 'references', '', options.isNativeTag)
  const taken = propsPatterns(setup, resolved.get(param)).flatMap(({ properties }) => properties)
  const holders = [
    param,
    ...taken.flatMap((item) => (item.type === 'RestElement' ? item.argument : [])),
  ]
  const references = holders.flatMap((holder) => resolved.get(holder)?.references ?? [])
  const destructured = taken.flatMap((item) => propertyName(item) ?? [])
  if (!option && use.isInferred && options.scriptSetup) declared.push(...destructured)
  const isMissing = (name: string): boolean =>
    !declared.some((other) => camelize(other) === camelize(name))
  const missing = [...new Set([...destructured, ...references.flatMap(namesRead)])].filter(
    isMissing,
  )
  const usesAll = isTyped && !option && references.length > 0
  if (missing.length === 0 && !usesAll) return

  const span = call && listed ? withPropsFix(param, call, listed) : param
  const names = listed ?? [...declared, ...missing]
  reporter.warn(
    'UNDECLARED_PROPS',
    span,
    option ? [...new Set([...declared, ...missing])] : names,
    isInferable ? 'option' : 'list',
  )
}

/** Whether no other code can add props, or make another component of these options. */
function isAllThereIs(use: SetupUse, context: CheckContext): boolean {
  const { node, parentPath } = withWrappers(use.located.trail)
  const holder = parentPath?.node
  if (node.type === 'ObjectExpression' && holder?.type !== 'ExportDefaultDeclaration') return false
  if (optionNamed('extends', use.options) || optionNamed('mixins', use.options)) return false
  if (mayGetOtherProps(use)) return false
  if (holder?.type !== 'VariableDeclarator' || holder.id.type !== 'Identifier') return true
  context.reused ??= reusedNames(context.analysis.programScope.node)
  return !context.reused.has(holder.id.name)
}

/** The `Base` of each `...Base` and `Base.setup`. */
function reusedNames(program: t.Node): Set<string> {
  const names = new Set<string>()
  contains(program, (node) => {
    const base =
      node.type === 'SpreadElement'
        ? node.argument
        : isMember(node) && propertyName(node) === 'setup' && node.object
    if (base && base.type === 'Identifier') names.add(base.name)
    return false
  })
  return names
}

/** The names in `props.a`, `useModel(props, 'a')`, `toRef(props, 'a')` and `const { a } = toRefs(props)`. */
function namesRead(props: Trail): string[] {
  const { node, parentPath } = withWrappers(props)
  const parent = parentPath!.node
  if (isMember(parent)) return parent.object === node ? [propertyName(parent) ?? []].flat() : []
  const callee = isCall(parent) && parent.callee.type === 'Identifier' ? parent.callee.name : ''
  const key = isCall(parent) && /^(useModel|toRef)$/.test(callee) ? parent.arguments[1] : undefined
  if (key) return [staticString(key) ?? []].flat()
  const declarator = callee === 'toRefs' ? parentPath!.parentPath!.node : undefined
  const isTaken =
    declarator?.type === 'VariableDeclarator' && declarator.id.type === 'ObjectPattern'
  return isTaken
    ? (declarator.id as t.ObjectPattern).properties.flatMap((item) => propertyName(item) ?? [])
    : []
}

function allOrNothing(names: (string | undefined)[]): string[] | undefined {
  return names.includes(undefined) ? undefined : (names as string[])
}

function namesInOption(option: t.Node): string[] | undefined {
  const value = option.type === 'ObjectProperty' ? unwrap(option.value) : option
  if (value.type === 'ObjectExpression') return allOrNothing(value.properties.map(propertyName))
  return value.type === 'ArrayExpression'
    ? allOrNothing(value.elements.map((item) => staticString(item ?? value)))
    : undefined
}

function namesInType(type: t.Node): string[] | undefined {
  if (type.type !== 'TSTypeLiteral') return undefined
  return allOrNothing(
    type.members.map((item) =>
      'key' in item && !item.computed && item.key.type === 'Identifier' ? item.key.name : undefined,
    ),
  )
}

/**
 * The parameter's span, with a fix that adds `props` to `defineComponent(setup)`. An options object
 * gets no fix, since its `props` would then decide the types.
 */
function withPropsFix(param: t.Node, call: t.CallExpression, names: string[]): Span {
  const [setup, options] = call.arguments
  if (options || !isFunction(setup!) || setup.extra?.parenthesized) return param
  const text = `, { props: [${names.map((name) => `'${name}'`).join(', ')}] }`
  return withFix(param, text, { start: setup.end, end: setup.end })
}
