import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { fixedValue, vueExportOf } from '../../analysis/scope.ts'
import {
  dynamicArgument,
  isListener,
  parseAttributeName,
  spell,
} from '../../syntax/attribute-names.ts'
import {
  bindsThis,
  isCall,
  isFunction,
  isJSX,
  isMember,
  isThis,
  isWithin,
  propertyName,
  suspends,
  unwrap,
} from '../../syntax/nodes.ts'
import { contains, forEachChild } from '../../syntax/walk.ts'
import { Purity } from './purity.ts'
import type { Stability } from './stability.ts'

/** A variable, a global or `this`, and the properties that are read from it. */
export interface Path {
  root: string
  variable: Variable | null
  keys: string[]
}

/** What some code takes from around it. */
export interface Captured {
  /** Only handed on, to a handler or as a tag: it is enough that these are the same. */
  held: Path[]
  /** These must not have changed in place either. */
  read: Path[]
}

/** Whether a variable holds one value for as long as the rendering component lives. */
export type IsFixed = (variable: Variable) => boolean

const CONSTANT_GLOBAL = new Set(
  `undefined NaN Infinity Array Boolean Date Intl JSON Map Math Number Object RegExp Set String
  console decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt`.split(/\s+/),
)

/** Lists the values that slots and handlers capture, for a comparison at run time. */
export class CapturedValues {
  readonly #analysis: Analysis
  readonly #purity: Purity
  readonly #stability: Stability

  constructor(analysis: Analysis, stability: Stability) {
    this.#stability = stability
    this.#analysis = analysis
    this.#purity = new Purity(analysis)
  }

  /** Undefined where comparing would not be enough. */
  ofSlots(element: t.JSXElement, isFixed: IsFixed): Captured | undefined {
    const isSlot = (node: t.Node) =>
      node.type === 'JSXAttribute' &&
      /^slots?$/.test(parseAttributeName(node).directive?.name ?? '')
    const code = [...element.openingElement.attributes.filter(isSlot), ...element.children]
    const isImpure = (node: t.Node) => this.#purity.isImpure(node, element) || suspends(node)
    if (code.some(isImpure)) return undefined
    // The names of the element's own `v-for` are declared around its slots.
    const isInside = ({ scope: { node } }: Variable) => code.some((part) => isWithin(node, part))
    return this.#collect(code, isInside, isFixed, false)
  }

  /** In `<Card row={row}>`, `row` may be a plain object that has changed in place. */
  ofProps({ openingElement }: t.JSXElement, isFixed: IsFixed): Path[] {
    return openingElement.attributes.flatMap((item) => {
      const written = item.type === 'JSXAttribute' ? item.value : item.argument
      const value = written?.type === 'JSXExpressionContainer' ? written.expression : written
      const isProp =
        item.type !== 'JSXAttribute' ||
        !(isListener(item) || /^(key|ref|class|v[-A-Z].*)$/.test(spell(item.name)))
      const path = value && isProp && this.#pathOf(value)
      if (!path || !path.variable) return []
      return isFixed(path.variable) && this.#stability.isReactive(path.variable) ? [] : [path]
    })
  }

  /** The value of a listener, or the target that a `v-model` assigns to. */
  ofHandler(code: t.Node, isFixed: IsFixed): Path[] | undefined {
    const isInside = ({ scope }: Variable) => isWithin(scope.node, code)
    return this.#collect([code], isInside, isFixed, true)?.held
  }

  #pathOf(wrapped: t.Node): Path | undefined {
    const node = unwrap(wrapped)
    if (isThis(node)) return { root: 'this', variable: null, keys: [] }
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const variable = this.#analysis.resolved.get(node)
      return variable === undefined ? undefined : { root: node.name, variable, keys: [] }
    }
    const isTag = node.type === 'JSXMemberExpression'
    const key = isTag ? node.property.name : isMember(node) ? propertyName(node) : undefined
    const owner = key !== undefined && this.#pathOf((node as t.MemberExpression).object)
    return owner ? { ...owner, keys: [...owner.keys, key] } : undefined
  }

  #collect(
    code: t.Node[],
    isInside: IsFixed,
    isFixed: IsFixed,
    isHandler: boolean,
  ): Captured | undefined {
    const found = { held: new Map<string, Path>(), read: new Map<string, Path>() }
    let isComparable = true

    const add = (role: keyof Captured, path: Path, ownsThis: boolean): void => {
      const { root, variable, keys } = path
      if (root === 'this' ? ownsThis : variable ? isInside(variable) : CONSTANT_GLOBAL.has(root)) {
        return
      }
      if (root === 'arguments' || root === 'eval') isComparable = false
      const isOuter = variable ? isFixed(variable) : root !== 'this'
      if (role === 'held' && keys.length === 0 && isOuter) return
      if (variable && (variable.reassigned || computesVNodes(variable, this.#analysis))) {
        isComparable = false
      }
      if (variable && isOuter && this.#stability.isReactive(variable)) return
      found[role].set(JSON.stringify([root, keys]), path)
    }

    const visit = (node: t.Node, place: Place): void => {
      const path = this.#pathOf(node)
      if (path) {
        // A handler reads nothing until its event comes.
        return add(
          place.isHandler ? 'held' : 'read',
          place.isHandler ? { ...path, keys: [] } : path,
          place.ownsThis,
        )
      }
      switch (node.type) {
        // A name that another plugin has added since the analysis.
        case 'Identifier':
        case 'Super':
        case 'PrivateName':
          return void (isComparable = false)
        case 'JSXOpeningElement': {
          const tag = this.#pathOf(node.name)
          // `<row.icon />` is compared by the component that it names.
          const keys = tag?.variable?.kind === 'import' || place.isHandler ? [] : tag?.keys
          if (tag) add('held', { ...tag, keys: keys! }, place.ownsThis)
          return node.attributes.forEach((item) => visit(item, place))
        }
        case 'JSXAttribute': {
          const { directive } = parseAttributeName(node)
          const variable = this.#analysis.resolved.get(node)
          if (directive && dynamicArgument(directive)) isComparable = false
          if (variable) add('held', { root: variable.name, variable, keys: [] }, false)
          const inner = { ...place, isListener: isListener(node) }
          return void (node.value && visit(node.value, inner))
        }
        case 'CallExpression':
        case 'OptionalCallExpression': {
          const callee = unwrap(node.callee)
          const called = callee.type === 'Identifier' && this.#pathOf(callee)
          // A method may read all of its object.
          if (called) add('held', called, false)
          else visit(isMember(callee) && !callee.computed ? callee.object : callee, place)
          return node.arguments.forEach((item) => visit(item, place))
        }
      }
      const inner = {
        ownsThis: place.ownsThis || bindsThis(node),
        isListener: place.isListener,
        isHandler: place.isHandler || (place.isListener && isFunction(node)),
      }
      forEachChild(node, (child) => visit(child, inner))
    }

    for (const node of code) visit(node, { isHandler, isListener: false, ownsThis: false })
    const read = [...found.read.values()]
    const isRead = ({ root, keys }: Path) =>
      keys.length === 0 && read.some((it) => it.root === root)
    const held = [...found.held.values()].filter((path) => !isRead(path))
    return isComparable ? { held, read } : undefined
  }
}

interface Place {
  /** In the value of an `onX` attribute, and in a function there. */
  isListener: boolean
  isHandler: boolean
  /** Whether `this` belongs to a function within the code. */
  ownsThis: boolean
}

/** Vue refreshes a skipped child's `computed` outside any render, where a vnode gets no scope id. */
function computesVNodes(variable: Variable, { resolved }: Analysis): boolean {
  const value = fixedValue(variable)
  if (!value || !isCall(value) || vueExportOf(value.callee, variable.scope) !== 'computed') {
    return false
  }
  const [getter] = value.arguments
  // Under Babel, JSX earlier in the file has become calls of names that the analysis never saw.
  const wasJSX = (node: t.Node) => node.type === 'Identifier' && !resolved.has(node)
  const makesOne = (node: t.Node) =>
    isJSX(node) ||
    wasJSX(node) ||
    (isCall(node) && vueExportOf(node.callee, variable.scope) === 'h')
  // A function that an object holds, such as a column's `render`, is called later.
  const isEager = (node: t.Node) => node === getter || node.type !== 'ObjectExpression'
  return !!getter && contains(getter, makesOne, isEager)
}
