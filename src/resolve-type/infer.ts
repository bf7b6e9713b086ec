import type * as t from '@babel/types'
import type { FileContext } from '../compiler/context.ts'
import type { Expr } from '../compiler/ir.ts'
import { array, entry, literal, name, type Entry } from '../compiler/output.ts'
import { initialValue, vueExportOf, type Scope } from '../compiler/scope.ts'
import { isFunction, propertyName, unwrap, withWrappers } from '../syntax/nodes.ts'
import type { Trail } from '../syntax/walk.ts'
import { propsOption } from './runtime-props.ts'
import { TypeReader } from './type-reader.ts'
import { loadVueResolver, reasonFor, type VueResolver } from './vue-resolver.ts'

export interface Inferred {
  /** To stand before whatever options the call already has. */
  entries: Entry[]
  /** The parameter of an inline setup function whose default has moved into `entries`. */
  movedDefault: t.AssignmentPattern | undefined
}

export interface Inference {
  /** Null unless the call is `defineComponent(fn)` with something left to infer. */
  infer(call: Trail, scope: Scope): Inferred | null
  typeFiles(): Iterable<string>
}

/** A type, and the code in whose scope it is written. */
type PlacedType = [type: t.Node | undefined, place: Trail]

export function createInference(
  source: string,
  filename: string | undefined,
  { options, reporter }: FileContext,
): Inference {
  const settings = typeof options.resolveType === 'object' ? options.resolveType : {}
  let reader: TypeReader | undefined

  function openReader(at: t.Node): TypeReader {
    let resolver
    try {
      resolver = (settings.compiler as VueResolver | undefined) ?? loadVueResolver(filename)
    } catch (error) {
      throw reporter.error('RESOLVE_TYPE_UNAVAILABLE', at, (error as Error).message.split('\n')[0]!)
    }
    const path = filename?.replace(/\?.*/, '') ?? 'input.tsx'
    return resolving('props', at, () => new TypeReader(resolver, source, path, settings))
  }

  function resolving<Result>(option: string, at: t.Node, read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      throw reporter.error('UNRESOLVED_TYPE', at, option, reasonFor(error as Error))
    }
  }

  function infer(trail: Trail, scope: Scope): Inferred | null {
    const call = trail.node as t.CallExpression
    const [first, second] = call.arguments
    if (!first || vueExportOf(call.callee, scope) !== 'defineComponent') return null
    const setup = followVariable(first, scope)
    if (!isFunction(setup) || second?.type === 'SpreadElement') return null
    const written = second ? writtenOptions(second, scope) : []
    const entries: Entry[] = []
    let movedDefault: t.AssignmentPattern | undefined

    const variable = withWrappers(trail).parentPath?.node
    if (variable?.type === 'VariableDeclarator' && variable.id.type === 'Identifier') {
      if (!written.includes('name')) entries.push(entry('name', literal(variable.id.name)))
    }

    const types = (reader ??= openReader(call))
    const [typedCall, typedSetup] = [types.twinOf(call), types.twinOf(setup)]
    if (typedCall && typedSetup) {
      const { params } = typedSetup.node as t.Function
      const typeArguments = (typedCall.node as t.CallExpression).typeParameters?.params ?? []
      const pick = (index: number, own: t.Node | undefined): PlacedType =>
        own ? [own, typedSetup] : [typeArguments[index], typedCall]

      const [param] = setup.params
      const withDefault = param?.type === 'AssignmentPattern' ? param : undefined
      const propsType = pick(0, annotationOf(params[0]))
      const props =
        !written.includes('props') && inferProps(types, propsType, withDefault?.right, scope)
      if (props) entries.push(entry('props', props))
      if (props && setup === unwrap(first)) movedDefault = withDefault

      const emitsType = pick(
        1,
        types.argumentOf(/^SetupContext$/, annotationOf(params[1]), typedSetup),
      )
      const emits = !written.includes('emits') && inferEmits(types, emitsType, scope)
      if (emits) entries.push(entry('emits', emits))
    }
    return entries.length > 0 ? { entries, movedDefault } : null
  }

  function inferProps(
    types: TypeReader,
    [type, place]: PlacedType,
    defaults: t.Node | undefined,
    scope: Scope,
  ): Expr | undefined {
    if (!saysSomething(type)) return undefined
    const declared = declaredValue(
      types.argumentOf(/^Extract(Public)?PropTypes$/, type, place),
      scope,
    )
    const props = declared ?? resolving('props', type, () => types.readProps(type, place))
    if (Array.isArray(props) && props.length === 0) return undefined
    return propsOption(props, defaults, settings.isProd ?? false, scope)
  }

  function inferEmits(
    types: TypeReader,
    [type, place]: PlacedType,
    scope: Scope,
  ): Expr | undefined {
    if (!saysSomething(type)) return undefined
    const declared = declaredValue(type, scope)
    if (declared) return declared
    const names = resolving('emits', type, () => types.readEmits(type, place))
    return names.length > 0 ? array(names.map((text) => literal(text))) : undefined
  }

  return { infer, typeFiles: () => reader?.files ?? [] }
}

/** The expression itself, or the value of the variable that it names. */
function followVariable(wrapped: t.Node, scope: Scope): t.Node {
  const node = unwrap(wrapped)
  const binding = node.type === 'Identifier' ? scope.lookup(node.name) : undefined
  return (binding && initialValue(binding)) ?? node
}

function writtenOptions(options: t.Node, scope: Scope, depth = 0): (string | undefined)[] {
  const value = followVariable(options, scope)
  if (value.type !== 'ObjectExpression' || depth > 8) return []
  return value.properties.flatMap((item) =>
    item.type === 'SpreadElement'
      ? writtenOptions(item.argument, scope, depth + 1)
      : propertyName(item),
  )
}

function annotationOf(param: t.Node | undefined): t.Node | undefined {
  const target = param?.type === 'AssignmentPattern' ? param.left : param
  const annotation = target && 'typeAnnotation' in target ? target.typeAnnotation : undefined
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
}

/** False for a type that allows any names, and so lists none. */
function saysSomething(type: t.Node | undefined): type is t.Node {
  if (type?.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') {
    return type !== undefined && !/^TS(Any|Unknown|Object|Never)Keyword$/.test(type.type)
  }
  const isOpenRecord =
    type.typeName.name === 'Record' && type.typeParameters?.params[0]?.type === 'TSStringKeyword'
  return !isOpenRecord && !/^(Object)?EmitsOptions$/.test(type.typeName.name)
}

/** The variable in `typeof variable`, which is a declaration for Vue already. */
function declaredValue(type: t.Node | undefined, scope: Scope): Expr | undefined {
  const variable =
    type?.type === 'TSTypeQuery' && type.exprName.type === 'Identifier'
      ? type.exprName.name
      : undefined
  return variable && scope.lookup(variable) ? name(variable) : undefined
}
