import type { Node } from '@babel/types'
import { parseAttributeName } from '../../syntax/attribute-names.ts'
import { isFunction, isJSX, returnedValues, unwrap, type JSXNode } from '../../syntax/nodes.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { textOf } from './syntax-ids.ts'

/** A part of JSX that is followed from version to version: an element, text, or a child's expression. */
export interface Piece {
  node: Node
  /** An element's children and slots, or what an expression's callbacks return. */
  content: Piece[]
  /** JSX elsewhere in it, as in a prop or a handler. */
  others: Piece[]
}

export function pieceOf(node: Node): Piece {
  const piece: Piece = { node, content: [], others: [] }
  if (isJSX(node)) {
    for (const part of contentOf(node)) addResults(part, piece)
    for (const attribute of attributesOf(node)) if (!givesSlots(attribute)) addJSX(attribute, piece)
  } else {
    forEachChild(node, (part) => (isFunction(part) ? addResults : addJSX)(part, piece))
  }
  return piece
}

/** Each piece and all within it, outer ones first. */
export function flatten(pieces: Piece[], all: Piece[] = []): Piece[] {
  for (const piece of pieces) {
    all.push(piece)
    flatten(piece.content, all)
    flatten(piece.others, all)
  }
  return all
}

export function attributesOf(node: Node): Node[] {
  return node.type === 'JSXElement' ? node.openingElement.attributes : []
}

export function contentOf(node: JSXNode): Node[] {
  return [...attributesOf(node).filter(givesSlots), ...node.children]
}

function givesSlots(attribute: Node): boolean {
  if (attribute.type !== 'JSXAttribute') return false
  return parseAttributeName(attribute).directive?.name === 'slots'
}

/** Adds what the code may give as content, through conditions, lists and slot functions. */
function addResults(wrapped: Node, holder: Piece): void {
  const node = unwrap(wrapped)
  if (isFunction(node)) {
    const results = returnedValues(node).filter((value) => value !== null)
    for (const result of results) addResults(result, holder)
    return addJSX(node, holder, results)
  }
  const results = resultsOf(node)
  if (results) {
    for (const result of results) addResults(result, holder)
    addJSX(node, holder, results)
  } else if (node.type !== 'NullLiteral') holder.content.push(pieceOf(node))
}

/** The parts that give a node its content, unless it gives that itself. */
function resultsOf(node: Node): Node[] | undefined {
  if (textOf(node)?.trim() === '') return []
  switch (node.type) {
    case 'JSXAttribute':
      return node.value ? [node.value] : []
    case 'JSXExpressionContainer':
    case 'JSXSpreadChild':
      return [node.expression]
    case 'SpreadElement':
      return [node.argument]
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right]
    case 'SequenceExpression':
      return node.expressions.slice(-1)
    case 'ArrayExpression':
      return node.elements.filter((item) => item !== null)
    case 'ObjectExpression':
      return node.properties
        .map((item) => (item.type === 'ObjectProperty' ? unwrap(item.value) : item))
        .filter(isFunction)
    default:
      return undefined
  }
}

function addJSX(node: Node, holder: Piece, taken: Node[] = []): void {
  if (taken.includes(node)) return
  if (isJSX(node)) holder.others.push(pieceOf(node))
  else forEachChild(node, (part) => addJSX(part, holder, taken))
}
