import type { Node } from '@babel/types'
import { isOn, isReservedProp } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import {
  array,
  arrow,
  callHelper,
  entry,
  literal,
  memberChain,
  name,
  object,
  THIS_FILE,
} from '../../core/output.ts'
import {
  isCall,
  isFunctionLiteral,
  isJSX,
  isMember,
  propertyName,
  unwrap,
} from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import type { Captured, CapturedValues, IsFixed, Path } from '../facts/captured-values.ts'
import { constantCopy, constantValue } from '../facts/constants.ts'
import type { InstanceCache } from './instance-cache.ts'
import { comparedLoneChild, holdsComponentWithSlots, isFixedSet } from './stable-slots.ts'

export interface TreeContext {
  values: CapturedValues
  isFixed: IsFixed
  cache: InstanceCache | null
  nextIndex(): number
  /** Reads a variable where the tree is printed. */
  read(path: Path): Expr
}

/** What `optimize: 'template'` adds to the components of one tree. */
export class TemplateRules {
  readonly #tree: TreeContext

  constructor(tree: TreeContext) {
    this.#tree = tree
  }

  /** Keeps the identity of constants and handlers, which would make the component update. */
  keepProps(props: Expr): Expr {
    if (props.kind === 'call') {
      const isMerge = props.callee.kind === 'vue' && props.callee.name === 'mergeProps'
      return isMerge ? { ...props, args: props.args.map((group) => this.keepProps(group)) } : props
    }
    if (props.kind !== 'object') return props
    const entries = props.entries.map((item) => {
      if (item.kind !== 'entry' || typeof item.key !== 'string') return item
      if (isReservedProp(item.key) || item.key === 'class') return item
      const value = isOn(item.key) ? this.#keepHandler(item.value) : this.#keepConstant(item.value)
      return { ...item, value }
    })
    return { ...props, entries }
  }

  #keepConstant(value: Expr): Expr {
    const isModifiers = (expr: Expr) =>
      expr.kind === 'object' &&
      expr.entries.every(
        (it) => it.kind === 'entry' && typeof it.key === 'string' && it.value.kind === 'literal',
      )
    if (constantValue(value) !== undefined || !(constantCopy(value) || isModifiers(value))) {
      return value
    }
    return this.#tree.cache?.keep(value) ?? this.#keep(value, [])
  }

  #keepHandler(handler: Expr): Expr {
    const code = codeOf(handler)
    const held = code && this.#tree.values.ofHandler(code, this.#tree.isFixed)
    return held ? this.#keep(handler, held) : handler
  }

  #keep(value: Expr, held: Path[]): Expr {
    const args = [THIS_FILE, literal(this.#tree.nextIndex()), value]
    if (held.length > 0) args.push(arrow([], array(held.map((path) => this.#valueOf(path)))))
    return callHelper('keep', args)
  }

  /** Whether a prop is, say, a row that may have changed in place. */
  hasUnprovedProps({ at }: VNode): boolean {
    return at.type === 'JSXElement' && this.#tree.values.ofProps(at, this.#tree.isFixed).length > 0
  }

  /** The component, with a check of what its slots capture. `written` is how it was lowered. */
  withCheck(vnode: VNode, { at, tag, children }: VNode): Expr {
    if (tag.kind !== 'component' || at.type !== 'JSXElement' || !children) return vnode
    // Vue always updates a component that has a directive.
    if (vnode.directives.length > 0) return vnode
    const { values, isFixed } = this.#tree
    const lone = comparedLoneChild(children)
    const isLazy =
      children.kind === 'slots' ? isFixedSet(children.object) : !!lone && isList(lone.value)
    const captured = isLazy ? values.ofSlots(at, isFixed) : undefined
    if (!captured && !lone) return vnode
    let slots = vnode.children
    if (lone) {
      const content = object([entry('default', arrow([], array([lone.value])))])
      const notesCallers = holdsComponentWithSlots(at)
      slots = captured ? { kind: 'slots', object: content, notesCallers } : lone.slots
    }
    const { held = [], read = [] } = captured ?? {}
    const args = [{ ...vnode, children: slots }, THIS_FILE, literal(this.#tree.nextIndex())]
    const lists = this.#listsOf({ held, read: [...read, ...values.ofProps(at, isFixed)] })
    return { ...callHelper('skippable', lists ? [...args, lists] : args), at }
  }

  /** `() => [[held, held], [variable, 'key', 'key'], …]`. It is lazy, since a name may not be set yet. */
  #listsOf({ held, read }: Captured): Expr | undefined {
    if (held.length + read.length === 0) return undefined
    const distinct = new Map(read.map((path) => [JSON.stringify([path.root, path.keys]), path]))
    const paths = [...distinct.values()].map((path) =>
      array([this.#rootOf(path), ...path.keys.map((key) => literal(key))]),
    )
    return arrow([], array([array(held.map((path) => this.#valueOf(path))), ...paths]))
  }

  #rootOf(path: Path): Expr {
    return path.variable ? this.#tree.read(path) : name(path.root)
  }

  #valueOf(path: Path): Expr {
    return memberChain(this.#rootOf(path), path.keys)
  }
}

/** The user's code in a handler that is written in place. */
function codeOf(handler: Expr): Node | undefined {
  if (handler.kind === 'source') {
    return isFunctionLiteral(unwrap(handler.node)) ? handler.node : undefined
  }
  // Event modifiers.
  if (handler.kind === 'call') {
    return handler.callee.kind === 'vue' ? codeOf(handler.args[0]!) : undefined
  }
  // The assignment of a v-model.
  const target = handler.kind === 'arrow' && handler.body.kind === 'binary' && handler.body.left
  return target && target.kind === 'source' ? target.node : undefined
}

/** `rows.map((row) => <Row />)`, which is content and can wait for the child, as `v-for` does. */
function isList(value: Expr): boolean {
  const node = value.kind === 'source' && unwrap(value.node)
  if (!node || !isCall(node) || !isMember(node.callee) || propertyName(node.callee) !== 'map') {
    return false
  }
  const [callback] = node.arguments
  return !!callback && isFunctionLiteral(callback) && contains(callback, isJSX)
}
