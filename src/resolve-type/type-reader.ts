import type * as t from '@babel/types'
import type { SimpleTypeResolveContext, SimpleTypeResolveOptions } from 'vue/compiler-sfc'
import type { ResolveTypeOptions } from '../core/options.ts'
import { isFunction } from '../syntax/nodes.ts'
import { forEachChild, type Trail } from '../syntax/walk.ts'
import {
  forgetUnsureFiles,
  nodeFileSystem,
  rememberFile,
  type VueResolver,
} from './vue-resolver.ts'

export interface RuntimeProp {
  name: string
  /** Constructor names, or `null` for any type. */
  types: string[]
  required: boolean
  skipCheck: boolean
}

export interface TypedSource {
  source: string
  /** The tree that the source was printed from, whose positions do not match it. */
  printedFrom?: t.Node
}

type Context = SimpleTypeResolveContext

/**
 * Reads types with Vue's resolver, from a parse of its own: the resolver expects Babel 7's nodes,
 * writes to them, and needs declarations that another plugin may have stripped by now.
 */
export class TypeReader {
  /** Every file that a type was read from. */
  readonly files = new Set<string>()
  readonly #resolver: VueResolver
  readonly #base: Omit<Context, 'ast'>
  readonly #twins = new Map<string | t.Node, Trail>()
  readonly #contexts = new Map<t.Node, Context>()

  constructor(
    resolver: VueResolver,
    { source, printedFrom }: TypedSource,
    filename: string,
    options: ResolveTypeOptions,
  ) {
    this.#resolver = resolver
    forgetUnsureFiles(resolver)
    this.#base = {
      source,
      filename,
      options: options as SimpleTypeResolveOptions,
      // Given among the options, it would still make Vue load TypeScript.
      fs: options.fs ?? nodeFileSystem(),
      deps: this.files,
      isCE: false,
      propsTypeDecl: undefined,
      emitsTypeDecl: undefined,
      propsRuntimeDefaults: undefined,
      propsDestructuredBindings: {},
      helper: (name) => name,
      getString: (node) => source.slice(node.start!, node.end!),
      warn: () => undefined,
      error(message) {
        throw new Error(message.split('\n')[0])
      },
    }
    const { program } = resolver.babelParse(source, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: [
        ...(/\.[cm]?ts$/.test(filename) ? [] : (['jsx'] as const)),
        'typescript',
        'decorators',
        'decoratorAutoAccessors',
      ],
    })
    const originals = printedFrom && callsAndFunctions(printedFrom)
    callsAndFunctions(program).forEach((twin, index) => {
      this.#twins.set(originals?.[index]?.node ?? rangeOf(twin.node), twin)
    })
  }

  /** The same call or function in this parse, with its types. */
  twinOf(node: t.Node): Trail | undefined {
    return this.#twins.get(node) ?? this.#twins.get(rangeOf(node))
  }

  readProps(type: t.Node, around: Trail): RuntimeProp[] {
    return this.#reading(around, (context) =>
      Object.entries(this.#resolver.resolveTypeElements(context, type).props).map(
        ([name, node]) => {
          const inferred = this.#resolver.inferRuntimeType(context, node)
          const known = inferred.filter((constructor) => constructor !== 'Unknown')
          // Vue casts Boolean props and calls no default of Function props, so it must hear of those.
          const skipCheck = known.length < inferred.length && /Boolean|Function/.test(known.join())
          const types = known.length === inferred.length || skipCheck ? known : ['null']
          return { name, types, required: !node.optional, skipCheck }
        },
      ),
    )
  }

  readEmits(written: t.Node, around: Trail): string[] {
    return this.#reading(around, (context) => {
      const names = listedNames(this.followAlias(written, around))
      // Vue reads a union of names only from the first parameter of a signature.
      const annotation = { type: 'TSTypeAnnotation', typeAnnotation: names }
      const parameters = [{ type: 'Identifier', name: 'event', typeAnnotation: annotation }]
      const emitsTypeDecl = names ? ({ type: 'TSFunctionType', parameters } as t.Node) : written
      return [...this.#resolver.extractRuntimeEmits({ ...context, emitsTypeDecl })]
    })
  }

  /** What a type alias of this file stands for; any other type as it is. */
  followAlias(type: t.Node, around: Trail): t.Node {
    const { types } = this.#contextAt(around).scope!
    const seen = new Set<t.Node>()
    while (
      !seen.has(type) &&
      type.type === 'TSTypeReference' &&
      type.typeName.type === 'Identifier'
    ) {
      seen.add(type)
      const target: t.Node = types[type.typeName.name] ?? type
      type = target.type === 'TSTypeAliasDeclaration' ? target.typeAnnotation : target
    }
    return type
  }

  /** `T` in `Name<T>`, also where `Name` is imported under another name or stands behind an alias. */
  argumentOf(name: RegExp, written: t.Node | undefined, around: Trail): t.Node | undefined {
    const type = written && this.followAlias(written, around)
    if (type?.type !== 'TSTypeReference') return undefined
    const { imports, types } = this.#contextAt(around).scope!
    const local = nameOf(type)
    const argument = name.test(imports[local]?.imported ?? local)
      ? type.typeParameters?.params[0]
      : undefined
    if (written?.type !== 'TSTypeReference' || argument?.type !== 'TSTypeReference') return argument
    // In `type Context<E> = SetupContext<E>`, the argument is the alias's own.
    const { typeParameters } = (types[nameOf(written)] ?? {}) as {
      typeParameters?: t.TSTypeParameterDeclaration
    }
    const index = typeParameters?.params.findIndex((param) => param.name === nameOf(argument)) ?? -1
    return index < 0 ? argument : written.typeParameters?.params[index]
  }

  #reading<Result>(around: Trail, read: (context: Context) => Result): Result {
    const context = this.#contextAt(around)
    try {
      return read(context)
    } catch (error) {
      if (!this.#addUtilityTypes(context)) throw error
      return read(context)
    } finally {
      this.files.forEach(rememberFile)
    }
  }

  /** Defines the utility types that Vue cannot take members from. False if that is done already. */
  #addUtilityTypes({ scope }: Context): boolean {
    let table: object = scope!.types
    while (Object.getPrototypeOf(table)) table = Object.getPrototypeOf(table) as object
    if ('Record' in table) return false
    const { program } = this.#resolver.babelParse(UTILITY_TYPES, { plugins: ['typescript'] })
    Object.setPrototypeOf(table, this.#contextAt({ node: program, parentPath: null }).scope!.types)
    return true
  }

  /**
   * The resolver's context for a node. Vue knows only a file's top level, so each block gets a
   * scope that inherits from the outer one.
   */
  #contextAt({ node, parentPath }: Trail): Context {
    const ast = typeDeclarationsIn(node)
    if (!ast) return this.#contextAt(parentPath!)
    const known = this.#contexts.get(node)
    if (known) return known
    const context: Context = { ...this.#base, ast }
    // Resolving anything makes Vue record the declarations.
    this.#resolver.resolveTypeElements(context, { type: 'TSTypeLiteral', members: [] })
    const outer = parentPath && this.#contextAt(parentPath).scope
    for (const table of outer ? (['types', 'declares', 'imports'] as const) : []) {
      Object.setPrototypeOf(context.scope![table], outer![table])
    }
    this.#contexts.set(node, context)
    return context
  }
}

const UTILITY_TYPES = 'type Record<K, V> = { [P in K]: V }; type NonNullable<T> = T'

function nameOf({ typeName }: t.TSTypeReference): string {
  return typeName.type === 'Identifier' ? typeName.name : typeName.right.name
}

/**
 * The calls and functions in source order, without `import()`, which only some parsers take for a
 * call.
 */
function callsAndFunctions(top: t.Node): Trail[] {
  const found: Trail[] = []
  const visit = (node: t.Node, parentPath: Trail | null): void => {
    const trail = { node, parentPath }
    const isCall = node.type === 'CallExpression' && node.callee.type !== 'Import'
    if (isCall || isFunction(node)) found.push(trail)
    forEachChild(node, (child) => visit(child, trail))
  }
  visit(top, null)
  return found
}

function rangeOf({ start, end }: t.Node): string {
  return `${start}-${end}`
}

function typeDeclarationsIn(node: t.Node): t.Statement[] | undefined {
  if (node.type === 'Program' || node.type === 'BlockStatement' || node.type === 'TSModuleBlock') {
    return node.body
  }
  if (!isFunction(node) || node.typeParameters?.type !== 'TSTypeParameterDeclaration') {
    return undefined
  }
  // A type parameter is at least its constraint.
  return node.typeParameters.params.map(({ name, constraint }) => ({
    type: 'TSTypeAliasDeclaration',
    id: { type: 'Identifier', name },
    typeAnnotation: constraint ?? { type: 'TSUnknownKeyword' },
  }))
}

/** `'a' | 'b'`, for `['a', 'b']` and `('a' | 'b')[]`. */
function listedNames(type: t.Node): t.Node | undefined {
  if (type.type === 'TSTypeOperator') return listedNames(type.typeAnnotation)
  if (type.type === 'TSTypeReference' && /^(Readonly)?Array$/.test(nameOf(type))) {
    return type.typeParameters?.params[0]
  }
  if (type.type === 'TSArrayType') {
    const item = type.elementType
    return item.type === 'TSParenthesizedType' ? item.typeAnnotation : item
  }
  if (type.type !== 'TSTupleType') return undefined
  const types = type.elementTypes.map((item) =>
    item.type === 'TSNamedTupleMember' ? item.elementType : item,
  )
  return { type: 'TSUnionType', types }
}
