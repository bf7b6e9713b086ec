import type * as t from '@babel/types'
import {
  argumentVariables,
  directiveVariable,
  isCustomDirective,
  parseAttributeName,
  precedesRows,
} from '../syntax/attribute-names.ts'
import { modelTargets } from '../syntax/model-targets.ts'
import { patternsOf } from '../syntax/directive-params.ts'
import { isNativeTag, type TagTest } from '../syntax/tag-names.ts'
import { isTypeOnly } from '../syntax/type-only.ts'
import type { Binding } from '../core/scope.ts'
import {
  bindsThis,
  isFunction,
  isJSX,
  isThis,
  isWithin,
  patternIdentifiers,
  patternTargets,
  propertyName,
  unwrap,
  type JSXNode,
} from '../syntax/nodes.ts'
import { closest, forEachChild, type Trail } from '../syntax/walk.ts'
import { LexicalScope, type Variable } from './lexical-scope.ts'

/** A node with its ancestors and its scope. */
export interface Located {
  trail: Trail
  scope: LexicalScope
}

/** What one walk of a file has found. */
export interface Analysis {
  programScope: LexicalScope
  /** Each JSX element that is not the written child of another, outer ones first. */
  roots: Map<JSXNode, Located>
  /** Calls that may be given a function or an object: those that may define a component. */
  calls: Located[]
  /** Every element and fragment, each with the scope of its children. */
  elements: Located[]
  /** The object literals that have a `setup`. */
  objectsWithSetup: Located[]
  ifStatements: Located[]
  /** The declarators whose value is a call. */
  callResults: Located[]
  /** What binds each `this`: a function, a class body, or null. Empty unless references were asked for. */
  thisBinders: Map<t.Node, t.Node | null>
  /** Every function. Empty unless references were asked for. */
  functions: Located[]
  /** What each identifier names, or null for a global. Empty unless asked for. */
  resolved: Map<t.Node, Variable | null>
  /** The variables and members that are assigned, by `v-model` too. Empty unless references were asked for. */
  written: Set<t.Node>
}

/** `jsx` skips the functions that hold none; `calls` walks all; `references` also resolves names. */
export type Depth = 'jsx' | 'calls' | 'references'

/** Finds the scopes and the JSX of a program or an expression in one walk. */
export function analyse(top: t.Node, depth: Depth, source = '', isNative?: TagTest): Analysis {
  const withReferences = depth === 'references'
  const programScope = new LexicalScope(top, null)
  const analysis: Analysis = {
    programScope,
    roots: new Map(),
    calls: [],
    elements: [],
    objectsWithSetup: [],
    ifStatements: [],
    callResults: [],
    thisBinders: new Map(),
    functions: [],
    resolved: new Map(),
    written: new Set(),
  }
  const references: Located[] = []
  const declared = new Map<t.Node, LexicalScope>()
  const { written } = analysis
  // The walk's position. Shared variables spare a closure for every node.
  let parentPath: Trail | null = null
  let scope = programScope

  function declare(
    pattern: t.Node | null | undefined,
    kind: Binding['kind'],
    declaration: Trail,
    target: LexicalScope,
  ): void {
    if (!pattern) return
    const isValue = !isTypeOnly(declaration)
    for (const identifier of patternIdentifiers(pattern)) {
      if (isValue) target.declare(identifier.name, kind, declaration)
      if (withReferences) declared.set(identifier, target)
    }
  }

  function markWritten(target: t.Node | null | undefined): void {
    if (withReferences) for (const node of patternTargets(target)) written.add(node)
  }

  function enter(node: t.Node, trail: Trail): void {
    switch (node.type) {
      case 'VariableDeclarator': {
        const { kind } = parentPath!.node as t.VariableDeclaration
        const isConstant = kind !== 'var' && kind !== 'let'
        const target = kind === 'var' ? scope.hoistTarget : scope
        if (node.init && unwrap(node.init).type === 'CallExpression') {
          analysis.callResults.push({ trail, scope })
        }
        return declare(node.id, isConstant ? 'const' : 'other', trail, target)
      }
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          declare(specifier.local, 'import', { node: specifier, parentPath: trail }, scope)
        }
        return
      case 'TSImportEqualsDeclaration':
        return declare(node.id, 'import', trail, scope)
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'ClassDeclaration':
        return declare(node.id, 'other', trail, scope)
      case 'ClassExpression':
        scope = new LexicalScope(node, scope)
        return declare(node.id, 'other', trail, scope)
      case 'CatchClause':
        scope = new LexicalScope(node, scope)
        return declare(node.param, 'other', trail, scope)
      case 'BlockStatement':
        scope = new LexicalScope(node, scope, isFunction(parentPath!.node))
        return
      case 'StaticBlock':
      case 'TSModuleBlock':
        scope = new LexicalScope(node, scope, true)
        return
      case 'ForInStatement':
      case 'ForOfStatement':
        scope = new LexicalScope(node, scope)
        return markWritten(node.left)
      case 'ForStatement':
      case 'SwitchStatement':
        scope = new LexicalScope(node, scope)
        return
      case 'AssignmentExpression':
        return markWritten(node.left)
      case 'UpdateExpression':
        return markWritten(node.argument)
      case 'CallExpression':
        if (node.arguments[0] && !node.arguments[0].type.endsWith('Literal')) {
          analysis.calls.push({ trail, scope })
        }
        return
      case 'ObjectExpression':
        if (node.properties.some(isSetupOption)) analysis.objectsWithSetup.push({ trail, scope })
        return
      case 'IfStatement':
        analysis.ifStatements.push({ trail, scope })
        return
      case 'JSXAttribute':
        if (withReferences) noteAttribute(node, trail)
        return
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
        return enterFunction(node, trail)
      case 'JSXElement':
      case 'JSXFragment':
        if (!parentPath || !isJSX(parentPath.node)) analysis.roots.set(node, { trail, scope })
        if (node.type === 'JSXElement') enterElement(node, trail)
        analysis.elements.push({ trail, scope })
    }
  }

  function enterFunction(node: t.Function, trail: Trail): void {
    if (withReferences) analysis.functions.push({ trail, scope })
    if (node.type === 'FunctionDeclaration') declare(node.id, 'other', trail, scope)
    if (node.type === 'FunctionExpression' && node.id) {
      scope = new LexicalScope(node.id, scope)
      declare(node.id, 'other', trail, scope)
    }
    scope = new LexicalScope(node, scope)
    for (const param of node.params) {
      declare(param, 'other', { node: param, parentPath: trail }, scope)
    }
  }

  function enterElement(node: t.JSXElement, trail: Trail): void {
    for (const attribute of node.openingElement.attributes) {
      if (attribute.type !== 'JSXAttribute') continue
      const patterns = patternsOf(attribute)
      if (patterns.length === 0) continue
      scope = new LexicalScope(attribute, scope)
      for (const pattern of patterns) {
        declare(pattern, 'other', { node: pattern, parentPath: trail }, scope)
      }
    }
  }

  function noteAttribute(node: t.JSXAttribute, trail: Trail): void {
    const directive = parseAttributeName(node).directive?.name
    if (directive === undefined) return
    references.push({ trail, scope })
    if (node.name.type === 'JSXNamespacedName') {
      references.push({ trail: { node: node.name, parentPath: trail }, scope })
    }
    modelTargets(node).forEach(markWritten)
  }

  // The first "<" from an offset on. The walk is nearly in source order, so it is seldom sought.
  let soughtFrom = 0
  let angle = -1
  function mayHoldJSX({ start, end }: t.Node): boolean {
    if (angle < start! || start! < soughtFrom) {
      soughtFrom = start!
      angle = (source.indexOf('<', start!) + 1 || Infinity) - 1
    }
    return angle < end!
  }

  function visit(node: t.Node): void {
    const { type } = node
    if (withReferences && isThis(node)) {
      analysis.thisBinders.set(node, closest({ node, parentPath }, bindsThis)?.node ?? null)
    }
    if (type === 'Identifier' || type === 'JSXIdentifier') {
      if (withReferences) references.push({ trail: { node, parentPath }, scope })
      return
    }
    if (depth === 'jsx' && !mayHoldJSX(node) && !declaresOutward(node, scope)) return
    const outerPath = parentPath
    const outerScope = scope
    const trail: Trail = { node, parentPath }
    if (type === 'JSXAttribute') scope = scopeOfAttribute(node, outerPath!.node, scope)
    enter(node, trail)
    parentPath = trail
    if (type !== 'ExportNamedDeclaration' || !node.source) forEachChild(node, visit)
    parentPath = outerPath
    scope = outerScope
  }

  visit(top)
  for (const located of references) {
    const { node } = located.trail
    const declaredIn = declared.get(node)
    const variable = resolve(located.trail, declaredIn ?? located.scope, isNative)
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier'
    if (variable || isName) analysis.resolved.set(node, variable ?? null)
    if (!variable || declaredIn) continue
    variable.references.push(located.trail)
    variable.reassigned ||= written.has(node)
  }
  return analysis
}

function isSetupOption(property: t.Node): boolean {
  return propertyName(property) === 'setup'
}

/**
 * The scope in which an attribute's value is read. An element's `v-for` names are unknown to its
 * conditions and to the list itself, and its `v-slot` names to all its attributes.
 */
export function scopeOfAttribute(
  node: t.JSXAttribute,
  tag: t.Node,
  scope: LexicalScope,
): LexicalScope {
  const declarer = scope.node
  if (declarer.type !== 'JSXAttribute' || !isWithin(declarer, tag)) return scope
  const outer = scopeOfAttribute(node, tag, scope.parent!)
  const isSlot = parseAttributeName(declarer).directive?.name === 'slot'
  return isSlot || precedesRows(node) ? outer : scope
}

function resolve(
  { node, parentPath }: Trail,
  scope: LexicalScope,
  isNative: TagTest | undefined,
): Variable | undefined {
  // In `v-pin:$edge$`, the attribute stands for `vPin` and its name for `edge`.
  if (node.type === 'JSXAttribute') {
    const { directive } = parseAttributeName(node)
    return directive && isCustomDirective(directive)
      ? scope.lookup(directiveVariable(directive))
      : undefined
  }
  if (node.type === 'JSXNamespacedName') {
    const { directive } = parseAttributeName(parentPath!.node as t.JSXAttribute)
    return (directive ? argumentVariables(directive) : [])
      .map((name) => scope.lookup(name))
      .find(Boolean)
  }
  const { name } = node as t.Identifier | t.JSXIdentifier
  const isElement = parentPath?.node.type === 'JSXOpeningElement' && isNativeTag(name, isNative)
  return isElement ? undefined : scope.lookup(name)
}

/** Whether the node may add to the scope around it, or be a call at the top level. */
function declaresOutward({ type }: t.Node, scope: LexicalScope): boolean {
  if (
    type === 'ArrowFunctionExpression' ||
    type === 'FunctionExpression' ||
    type === 'ObjectMethod'
  ) {
    return false
  }
  return scope.parent === null || !(type.endsWith('Expression') || type === 'ExpressionStatement')
}
