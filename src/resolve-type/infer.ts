import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { CompileError, type Reporter } from '../core/diagnostics.ts'
import type { Expr } from '../core/ir.ts'
import type { Options } from '../core/options.ts'
import { array, entry, literal, name, type Entry } from '../core/output.ts'
import { requireVersion } from '../core/versions.ts'
import { isDefineNuxtComponent, vueExportOf } from '../analysis/vue-exports.ts'
import type { Scope } from '../core/scope.ts'
import type { DestructuredProps } from '../script-setup/defaults.ts'
import { isFunction, withWrappers } from '../syntax/nodes.ts'
import type { Trail } from '../syntax/walk.ts'
import { readDefinition, type Definition } from './definition.ts'
import { propsOption } from './runtime-props.ts'
import { TypeReader, type RuntimeProp, type TypedSource } from './type-reader.ts'
import { loadCompilerSfc, reasonFor, type VueResolver } from './vue-resolver.ts'

export interface Inferred {
  /** To stand before whatever options the call already has. */
  entries: Entry[]
  /** Which argument of the call holds the options. */
  argument: 0 | 1
  /** The parameter of an inline setup function whose default has moved into `entries`. */
  movedDefault: { setup: t.Function; param: t.AssignmentPattern } | undefined
}

export interface Inference {
  /** Null unless the call is `defineComponent` with something left to infer. */
  infer(call: Trail, scope: Scope, destructured?: DestructuredProps): Inferred | null
  typeFiles(): Iterable<string>
}

/** A type, and the code in whose scope it is written. */
type TypeInScope = [type: t.Node | undefined, around: Trail]

export function createInference(
  readSource: () => TypedSource,
  options: Options,
  reporter: Reporter,
): Inference {
  const settings = typeof options.resolveType === 'object' ? options.resolveType : {}
  const { filename } = reporter
  let reader: TypeReader | undefined

  function openReader(at: t.Node): TypeReader {
    let resolver
    try {
      resolver = (settings.compiler as VueResolver | undefined) ?? loadCompilerSfc(filename)
    } catch (error) {
      throw reporter.error('RESOLVE_TYPE_UNAVAILABLE', at, (error as Error).message.split('\n')[0]!)
    }
    requireVersion('Vue', resolver.version, '3.5', 'Upgrade Vue, or turn resolveType off.')
    const path = filename?.replace(/\?.*/, '') ?? 'input.tsx'
    return resolving('props', at, () => new TypeReader(resolver, readSource(), path, settings))
  }

  function resolving<Result>(option: string, at: t.Node, read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      throw reporter.error('UNRESOLVED_TYPE', at, option, reasonFor(error as Error))
    }
  }

  function infer(
    trail: Trail,
    scope: Scope,
    destructured: DestructuredProps = new Map(),
  ): Inferred | null {
    const call = trail.node as t.CallExpression
    const isNuxt = isDefineNuxtComponent(call.callee, scope)
    if (!isNuxt && vueExportOf(call.callee, scope) !== 'defineComponent') return null
    const definition = readDefinition(call, scope)
    // Nuxt's takes only an object. Its second argument is a key, not more options.
    if (!definition || (isNuxt && definition.form !== 'object')) return null
    const { form, setup, written } = definition
    const entries: Entry[] = []
    let movedDefault: Inferred['movedDefault']

    const variable = withWrappers(trail).parentPath?.node
    if (variable?.type === 'VariableDeclarator' && variable.id.type === 'Identifier') {
      const needsName = form !== 'object' && !written.includes('name')
      if (needsName) entries.push(entry('name', literal(variable.id.name)))
    }

    /**
     * Reads types. Failing is an error for a function, and a warning for other forms, which may
     * have `Page.props = …`.
     */
    const attempt = <Result>(read: () => Result): Result | undefined => {
      try {
        return read()
      } catch (error) {
        if (form === 'function' || !(error instanceof CompileError)) throw error
        reporter.warn('TYPE_NOT_READ', call.callee, error.diagnostic.message)
        return undefined
      }
    }
    const types = mayHaveTypes(call, definition) && attempt(() => (reader ??= openReader(call)))
    const typedCall = types && types.twinOf(call)
    if (types && typedCall) {
      const typedSetup = (setup && types.twinOf(setup)) ?? typedCall
      const params = isFunction(typedSetup.node) ? typedSetup.node.params : []
      const typeArguments = (typedCall.node as t.CallExpression).typeParameters?.params ?? []
      // `B` is the events in `defineComponent<A, B>(setup)`, but not in `defineComponent<A, B>({})`.
      const pick = (index: number, own: t.Node | undefined): TypeInScope =>
        own || (form === 'object' && index > 0)
          ? [own, typedSetup]
          : [typeArguments[index], typedCall]

      const param = setup?.params[0]
      const withDefault = param?.type === 'AssignmentPattern' ? param : undefined
      const propsType = pick(0, annotationOf(params[0]))
      const props =
        !written.includes('props') &&
        attempt(() => inferProps(types, propsType, withDefault?.right, destructured, scope))
      if (props) entries.push(entry('props', props))
      if (props && withDefault && definition.isInline) {
        movedDefault = { setup: setup!, param: withDefault }
      }

      const emitsType = pick(
        1,
        types.argumentOf(/^SetupContext$/, annotationOf(params[1]), typedSetup),
      )
      const emits = !written.includes('emits') && attempt(() => inferEmits(types, emitsType, scope))
      if (emits) entries.push(entry('emits', emits))
    }
    if (destructured.size > 0 && !entries.some(({ key }) => key === 'props')) {
      const untyped = [...destructured.keys()].map(untypedProp)
      entries.push(entry('props', propsOption(untyped, undefined, destructured, true, scope)))
    }
    const argument = form === 'object' ? 0 : 1
    return entries.length > 0 ? { entries, argument, movedDefault } : null
  }

  function inferProps(
    types: TypeReader,
    [type, around]: TypeInScope,
    defaults: t.Node | undefined,
    destructured: DestructuredProps,
    scope: Scope,
  ): Expr | undefined {
    if (!saysSomething(type)) return undefined
    const declared = declaredValue(
      types.argumentOf(/^Extract(Public)?PropTypes$/, type, around),
      scope,
    )
    const props = declared ?? resolving('props', type, () => types.readProps(type, around))
    if (Array.isArray(props) && props.length === 0) return undefined
    // A default needs a declaration, even where the type leaves the prop out.
    for (const [key, fallback] of destructured) {
      const isLeftOut = Array.isArray(props) && !props.some((prop) => camelize(prop.name) === key)
      if (fallback && isLeftOut) props.push(untypedProp(key))
    }
    return propsOption(props, defaults, destructured, settings.isProd ?? false, scope)
  }

  function inferEmits(
    types: TypeReader,
    [type, around]: TypeInScope,
    scope: Scope,
  ): Expr | undefined {
    if (!saysSomething(type)) return undefined
    const declared = declaredValue(type, scope)
    if (declared) return declared
    const names = resolving('emits', type, () => types.readEmits(type, around))
    return names.length > 0 ? array(names.map((text) => literal(text))) : undefined
  }

  return { infer, typeFiles: () => reader?.files ?? [] }
}

function untypedProp(key: string): RuntimeProp {
  return { name: key, types: ['null'], required: false, skipCheck: false }
}

/** Whether there may be a type to read. It spares most components the loading of Vue's resolver. */
function mayHaveTypes(call: t.CallExpression, { form, setup, written }: Definition): boolean {
  if (form === 'function' || call.typeParameters || call.typeArguments) return true
  const [props, context] = (setup?.params ?? []).map(annotationOf)
  return (!!props && !written.includes('props')) || (!!context && !written.includes('emits'))
}

export function annotationOf(param: t.Node | undefined): t.Node | undefined {
  const target = param?.type === 'AssignmentPattern' ? param.left : param
  const annotation = target && 'typeAnnotation' in target ? target.typeAnnotation : undefined
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
}

const OPEN_KEYWORDS = new Set<t.Node['type']>([
  'TSAnyKeyword',
  'TSUnknownKeyword',
  'TSObjectKeyword',
  'TSNeverKeyword',
])

/** False for a type that lists no names, such as `any` or `Record<string, unknown>`. */
export function saysSomething(type: t.Node | undefined): type is t.Node {
  if (type?.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') {
    return type !== undefined && !OPEN_KEYWORDS.has(type.type)
  }
  const isOpenRecord =
    type.typeName.name === 'Record' && type.typeParameters?.params[0]?.type === 'TSStringKeyword'
  return !isOpenRecord && !/^(Object)?EmitsOptions$/.test(type.typeName.name)
}

/** `events` in `SetupContext<typeof events>`: a value that Vue takes as the option, as it is. */
function declaredValue(type: t.Node | undefined, scope: Scope): Expr | undefined {
  const variable =
    type?.type === 'TSTypeQuery' && type.exprName.type === 'Identifier'
      ? type.exprName.name
      : undefined
  return variable && scope.lookup(variable) ? name(variable) : undefined
}
