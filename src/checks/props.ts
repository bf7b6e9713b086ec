import type * as t from '@babel/types'
import { analyse } from '../analysis/analyse.ts'
import type { Variable } from '../analysis/lexical-scope.ts'
import {
  destructuringOf,
  mayGetOtherProps,
  optionNamed,
  parameterOf,
  type SetupUse,
} from '../analysis/setups.ts'
import { withFix, type Place } from '../core/diagnostics.ts'
import { annotationOf, saysSomething } from '../resolve-type/infer.ts'
import {
  isFunction,
  isJSX,
  isMember,
  patternIdentifiers,
  propertyName,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { closest, contains, type Trail } from '../syntax/walk.ts'
import { keyIn, returnedBranches, type CheckContext } from './known.ts'

/** Warns of props that never arrive in a setup function, or that freeze in it. */
export function checkProps(setup: t.Function, uses: SetupUse[], context: CheckContext): void {
  const param = parameterOf(setup, 0)
  if (!param) return
  for (const use of uses) if (declaresNoProps(use)) checkUndeclared(setup, param, use, context)
  if (!context.options.scriptSetup) checkDestructured(setup, param, context)
}

function declaresNoProps(use: SetupUse): boolean {
  const { node, parentPath } = withWrappers(use.site.trail)
  // Other objects may be spread into options that have the props.
  const isWhole =
    node.type !== 'ObjectExpression' || parentPath?.node.type === 'ExportDefaultDeclaration'
  return isWhole && !optionNamed('props', use.options) && !mayGetOtherProps(use)
}

function checkUndeclared(
  setup: t.Function,
  param: t.Node,
  use: SetupUse,
  { options, reporter }: CheckContext,
): void {
  const call = use.site.trail.node.type === 'CallExpression' ? use.site.trail.node : undefined
  const type = annotationOf(param) ?? (call?.typeArguments ?? call?.typeParameters)?.params[0]
  const isTyped =
    saysSomething(type) && !(type.type === 'TSTypeLiteral' && type.members.length === 0)
  const isInferable = use.isInferred && isTyped
  if (isInferable && options.resolveType) return
  const { resolved } = analyse(setup, 'references', '', options.isNativeTag)
  const references = resolved.get(param)?.references ?? []
  const patterns = [param, ...references.map((reference) => patternOf(reference, setup))]
  const taken = patterns.flatMap((pattern) =>
    pattern?.type === 'ObjectPattern' ? pattern.properties : [],
  )
  if (use.isInferred && options.scriptSetup && taken.length > 0) return
  const members = references
    .map((reference) => withWrappers(reference).parentPath!.node)
    .filter(isMember)
  const read = [...taken, ...members].flatMap((node) => propertyName(node) ?? [])
  if (read.length === 0 && !(isTyped && references.length > 0)) return

  const listed = isTyped ? namesInType(type) : undefined
  const place = call && listed ? withPropsFix(param, call, listed) : param
  reporter.warn(
    'UNDECLARED_PROPS',
    place,
    listed ?? [...new Set(read)],
    isInferable ? 'option' : 'list',
  )
}

function namesInType(type: t.Node): string[] | undefined {
  if (type.type !== 'TSTypeLiteral') return undefined
  const names = type.members.map((item) =>
    'key' in item && !item.computed && item.key.type === 'Identifier' ? item.key.name : undefined,
  )
  return names.includes(undefined) ? undefined : (names as string[])
}

/** Only for `defineComponent(setup)`. An object with `props` is typed by those, and not by the parameter. */
function withPropsFix(param: t.Node, call: t.CallExpression, names: string[]): Place {
  const [setup, options] = call.arguments
  if (options || !isFunction(setup!) || setup.extra?.parenthesized) return param
  const text = `, { props: [${names.map((name) => `'${name}'`).join(', ')}] }`
  return withFix(param, text, { start: setup.end, end: setup.end })
}

/** The pattern of `const { a } = props`, where setup itself runs that. */
function patternOf(props: Trail, setup: t.Function): t.Node | undefined {
  const declarator = destructuringOf(props)
  const isInSetup = declarator && closest(declarator, isFunction)!.node === setup
  return isInSetup ? (declarator.node as t.VariableDeclarator).id : undefined
}

function checkDestructured(
  setup: t.Function,
  param: t.Node,
  { options, reporter }: CheckContext,
): void {
  if (param.type === 'Identifier' && !destructuresAtTop(setup, param.name)) return
  const { resolved } = analyse(setup, 'references', '', options.isNativeTag)
  const props = resolved.get(param)
  if (props?.reassigned) return
  const patterns = props ? props.references.flatMap((use) => patternOf(use, setup) ?? []) : [param]
  const renders = returnedBranches(setup)
  const isRendering = (node: t.Node): boolean =>
    node !== setup && isFunction(node) && (renders.includes(node) || makesJSX(node))
  for (const pattern of patterns) {
    for (const variable of patternIdentifiers(pattern).map((id) => resolved.get(id) as Variable)) {
      const use = variable.references.find((reference) => closest(reference, isRendering))
      if (!use || variable.reassigned) continue
      const key = keyIn(pattern, variable.name)
      const read = `${props?.name ?? 'props'}${key ? `.${key}` : ''} there`
      reporter.warn('DESTRUCTURED_PROP', use.node, variable.name, read)
    }
  }
}

function makesJSX(fn: t.Function): boolean {
  return returnedBranches(fn).some((value) => contains(value, isJSX))
}

function destructuresAtTop({ body }: t.Function, props: string): boolean {
  const takesProps = ({ id, init }: t.VariableDeclarator): boolean => {
    const value = id.type === 'ObjectPattern' && init ? unwrap(init) : undefined
    return value?.type === 'Identifier' && value.name === props
  }
  return (
    body.type === 'BlockStatement' &&
    body.body.some(
      (node) => node.type === 'VariableDeclaration' && node.declarations.some(takesProps),
    )
  )
}
