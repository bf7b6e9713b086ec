import type * as t from '@babel/types'
import { camelize, capitalize } from '@vue/shared'
import type { Scope, SourceCode } from 'eslint'
import type { Binding } from '../../core/scope.ts'
import { CompileError, Reporter } from '../../core/diagnostics.ts'
import type { Options } from '../../core/options.ts'
import { isNativeTag, type TagTest } from '../../syntax/tag-names.ts'
import { findPragma } from '../../core/pragma.ts'
import { unwrap, valueOf } from '../../syntax/nodes.ts'
import { isKnownTag } from '../../lower/tags.ts'
import {
  argumentVariables,
  directiveVariable,
  isCustomDirective,
  parseAttributeName,
  type DirectiveName,
} from '../../syntax/attribute-names.ts'
import { isVariableName } from '../../syntax/identifiers.ts'
import { addReference, findVariable, removeReference } from './references.ts'
import { attributesOf, toESLint, type Linted } from './tree.ts'

export interface LintedFile {
  sourceCode: SourceCode
  options: Options
  /** Which tags may be registered components. */
  isRegistered: TagTest
}

/** Records the variables that an element uses through its tag and the names of its attributes. */
export function addImpliedUses(element: t.JSXElement, file: LintedFile): void {
  useTag(element, file)
  for (const attribute of attributesOf(element)) {
    const { directive } = parseAttributeName(attribute)
    if (!directive) continue
    const scope = file.sourceCode.getScope(toESLint(attribute))
    useDirective(attribute, directive, scope, file.sourceCode)
    for (const model of modelsOf(attribute, directive)) writeModel(model, scope)
  }
}

function useTag({ openingElement, closingElement }: t.JSXElement, file: LintedFile): void {
  const { name } = openingElement
  const scope = file.sourceCode.getScope(toESLint(name))
  // The parsers differ in which tags they count, and all follow React.
  const own: unknown[] = [...namesIn(name), ...(closingElement ? namesIn(closingElement.name) : [])]
  scope.references.filter(({ identifier }) => own.includes(identifier)).forEach(removeReference)
  const root = namesIn(name)[0]!
  if (name.type === 'JSXNamespacedName' || root.name === 'this') return
  if (root !== name || readsVariable(root.name, scope, file)) addReference(scope, root)
}

function namesIn(name: t.JSXOpeningElement['name']): t.JSXIdentifier[] {
  if (name.type === 'JSXMemberExpression') return namesIn(name.object)
  return name.type === 'JSXIdentifier' ? [name] : [name.namespace, name.name]
}

/** Whether the tag is a variable, or can be nothing else. */
function readsVariable(tag: string, scope: Scope.Scope, file: LintedFile): boolean {
  const { options, isRegistered } = file
  if (isNativeTag(tag, options.isNativeTag)) return false
  const variable = findVariable(scope, tag)
  // A global is never the tag, but a `/* global */` comment that names it is not unused.
  if (variable) {
    return variable.defs.length > 0 || Reflect.get(variable, 'eslintExplicitGlobal') === true
  }
  return !isKnownTag(tag, options) && ![tag, capitalize(camelize(tag))].some(isRegistered)
}

function useDirective(
  attribute: t.JSXAttribute,
  directive: DirectiveName,
  scope: Scope.Scope,
  sourceCode: SourceCode,
): void {
  const isDeclared = (name: string) => Boolean(findVariable(scope, name)?.defs.length)
  const { name } = attribute
  const own = directiveVariable(directive)
  if (isCustomDirective(directive) && isDeclared(own)) addReference(scope, standIn(own, name))

  const candidates = argumentVariables(directive)
  if (candidates.length === 0 || name.type !== 'JSXNamespacedName') return
  const variable = candidates.find(isDeclared) ?? candidates.at(-1)!
  // On a custom directive an unknown `$name$` is text, and the compiler warns of it.
  const isText = isCustomDirective(directive) && directive.name !== 'bind' && !isDeclared(variable)
  if (isText || !isVariableName(variable)) return
  const start = (name.name as Linted).range[0] + '$'.length
  const range = [start, start + variable.length] as const
  const [from, to] = range.map((index) => sourceCode.getLocFromIndex(index))
  addReference(
    scope,
    Object.assign(standIn(variable, name), { range, loc: { start: from, end: to } }),
  )
}

/** An identifier for a variable that the source names in another way. */
function standIn(name: string, at: t.Node): t.JSXIdentifier {
  const { range, loc } = at as Linted
  return { type: 'JSXIdentifier', name, range, loc, parent: at } as t.JSXIdentifier
}

/** What `v-model` and `v-models` assign to. */
function modelsOf(attribute: t.JSXAttribute, { name }: DirectiveName): t.Node[] {
  const itemsOf = (node: t.Node | null): t.Node[] => {
    const value = node && unwrap(node)
    const items = value?.type === 'ArrayExpression' ? value.elements : [value]
    return items.flatMap((item) => (item ? unwrap(item) : []))
  }
  const value = valueOf(attribute)
  const models = name === 'models' ? itemsOf(value) : name === 'model' ? [value] : []
  return models.flatMap((model) => itemsOf(model).slice(0, 1))
}

function writeModel(model: t.Node, scope: Scope.Scope): void {
  if (model.type !== 'Identifier') return
  const [definition] = findVariable(scope, model.name)?.defs ?? []
  // A constant has the compiler's warning, which gives better advice than `no-const-assign`.
  if (definition?.type === 'Variable' && definition.parent.kind !== 'const') {
    addReference(scope, model, 'write')
  }
}

/** Records that each tree calls the file's own JSX factory, if it has one. */
export function usePragma(roots: t.Node[], { sourceCode, options }: LintedFile): void {
  const factory = readPragma(sourceCode, options)?.split('.')[0]
  if (!factory || factory === 'this') return
  let isReported = false
  for (const root of roots) {
    const scope = sourceCode.getScope(toESLint(root))
    const isMissing = !findVariable(scope, factory)
    if (isMissing && isReported) continue
    isReported ||= isMissing
    const { openingElement, openingFragment } = root as Partial<
      t.JSXElement & { openingFragment: t.Node }
    >
    addReference(scope, standIn(factory, (openingElement ?? openingFragment)!))
  }
}

function readPragma(sourceCode: SourceCode, { pragma }: Options): string | null {
  const top = sourceCode.scopeManager.acquire(sourceCode.ast, true)!
  // `findPragma` asks only whether a name is declared.
  const lookup = (name: string) => findVariable(top, name)?.defs[0] as unknown as Binding
  const comments = sourceCode.getAllComments() as unknown as t.Comment[]
  try {
    return findPragma(comments, pragma, { lookup }, new Reporter())
  } catch (error) {
    // The rule `errors` reports it.
    if (error instanceof CompileError) return null
    throw error
  }
}
