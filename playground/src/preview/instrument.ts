import type { CallExpression, Loop, NewExpression, Node, Program } from '@babel/types'
import { HOOKS, type Hooks, type Position } from '../frame/protocol.ts'
import type { Insertion } from './insertions.ts'
import { walk } from './syntax-tree.ts'

const ENTERED_AT = `${HOOKS}_enteredAt`

const hook = (name: keyof Hooks) => ` ${HOOKS}.${name}`

const isNamed = (node: Node, name: string) => node.type === 'Identifier' && node.name === name

const isPromiseReject = (node: Node) =>
  node.type === 'MemberExpression' &&
  isNamed(node.object, 'Promise') &&
  isNamed(node.property, 'reject')

/** The calls of `Hooks` to put into a program. The compiler's helpers get none. */
export function instrument(program: Program, isUsers: (at: Position) => boolean): Insertion[] {
  const openings: Insertion[] = []
  const closings: Insertion[] = []

  function wrap(node: Node, before: string, after: string, origin: Node = node): void {
    openings.push({ at: node.loc!.start, text: before, origin: origin.loc!.start })
    closings.push({ at: node.loc!.end, text: after })
  }

  /** Inserts `text` this many characters after the point. */
  function insertNear(point: Insertion['at'], offset: number, text: string, origin: Node): void {
    const at = { line: point.line, column: point.column + offset, index: point.index + offset }
    openings.push({ at, text, origin: origin.loc!.start })
  }

  function guardLoop(loop: Loop, ancestors: readonly Node[]): void {
    // Labels must stay next to their loop, for `continue`.
    const container = ancestors.findLastIndex(({ type }) => type !== 'LabeledStatement')
    wrap(ancestors[container + 1] ?? loop, `{const ${ENTERED_AT} =${hook('enterLoop')}();`, '}')
    wrap(loop.body, `{${hook('turn')}(${ENTERED_AT});`, '}', loop)
  }

  function passArgument(call: CallExpression | NewExpression, name: keyof Hooks): void {
    const [first] = call.arguments
    if (!first) {
      if (name === 'thrown') insertNear(call.loc!.end, -1, `${hook(name)}()`, call)
    } else if (first.type !== 'SpreadElement') {
      wrap(first, `${hook(name)}((`, '))', call)
    }
  }

  walk(program, (node, ancestors) => {
    const ifUsers = (change: () => void) => void (isUsers(node.loc!.start) && change())
    switch (node.type) {
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return ifUsers(() => guardLoop(node, ancestors))
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
        return ifUsers(() => {
          const call = `${hook('call')}()`
          if (node.body.type !== 'BlockStatement') wrap(node.body, `(${call}, `, ')', node)
          else insertNear(node.body.loc!.start, 1, `${call};`, node)
        })
      case 'ThrowStatement':
        return ifUsers(() => wrap(node.argument, `${hook('thrown')}((`, '))', node))
      case 'NewExpression':
        if (isNamed(node.callee, 'Promise')) passArgument(node, 'executor')
        return
      case 'CallExpression':
        if (isPromiseReject(node.callee)) passArgument(node, 'thrown')
        return
      case 'Import':
        return insertNear(node.loc!.start, 0, ` ${HOOKS}.`, node)
    }
  })
  // Where texts meet, inner nodes close first, and outer ones open first.
  return [...closings.reverse(), ...openings]
}
