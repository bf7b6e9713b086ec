import { PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../compiler/ir.ts'
import { array, binary, callHelper, callVue, literal, spread } from '../compiler/output.ts'
import type { PropHints } from './element-props.ts'
import type { InstanceCache } from './instance-cache.ts'
import { layOut, type Layout } from './layout.ts'
import { joinText } from './literal-text.ts'
import { throughHelpers, type Shape } from './shapes.ts'
import { cachedVNode, holdsRun, isStatic, withRuns } from './static-trees.ts'
import type { FileFacts, Place } from './tree.ts'

/** An anchored element's children. Only `compared` ones need Vue to look at them on an update. */
interface Content {
  children: Expr | null
  mode: 'fixed' | 'text' | 'block' | 'compared'
}

/** Longer runs share one place in the cache, which is less code but costs a spread. */
const MAX_SEPARATE_STATICS = 4

/** Server-rendered, the comments around a hole's text would be text themselves in these. */
const RAW_TEXT = /^(textarea|title|style|script|noscript)$/

type Optimize = (child: Expr, place: Place) => Expr

/** Chooses the cheapest form for the children of an anchored element. */
export class AnchoredChildren {
  readonly #facts: FileFacts
  readonly #cache: InstanceCache
  readonly #optimize: Optimize

  constructor(facts: FileFacts, cache: InstanceCache, optimize: Optimize) {
    this.#facts = facts
    this.#cache = cache
    this.#optimize = optimize
  }

  content(
    vnode: VNode,
    written: Expr[],
    { sharesVNode, isExposed, hasId }: PropHints,
    place: Place,
  ): Content {
    const items = joinText(written)
    const compared = (): Content => ({ children: this.compared(written), mode: 'compared' })
    const [only, second] = items
    if (!only) return { children: null, mode: 'fixed' }
    if (sharesVNode) return compared()
    if (only.kind === 'text' && !second) {
      return { children: literal(only.value, only.at), mode: 'fixed' }
    }

    const layout = layOut(items, this.#facts.shapes, this.#facts.analysis)
    // Setting an element's text removes what a ref or a Teleport put in it.
    // A component's root gets the directives that its parent puts on the component.
    if (!isExposed && !hasId && place !== 'root') {
      if (layout.shapes.every(isText)) return { children: concatenate(items), mode: 'text' }
      const mayAllBeText = throughHelpers(layout.shapes.flat()).every(
        ({ kind }) => kind !== 'vnode' && kind !== 'list',
      )
      if (mayAllBeText && items.every(({ kind }) => kind === 'text' || kind === 'source')) {
        const children = second
          ? callHelper('text', [array(items.map(textOrValue))])
          : callHelper('loneText', [only])
        return { children, mode: 'compared' }
      }
    }
    if (!layout.isPositional || RAW_TEXT.test(vnode.tag.name)) return compared()
    const children = this.#blockChildren(vnode.tag.name, items, layout)
    return { children, mode: items.every(isStatic) ? 'fixed' : 'block' }
  }

  compared(items: Expr[]): Expr {
    return array(
      items.map((item) =>
        item.kind === 'vnode' &&
        this.#facts.anchored.has(item.at) &&
        isStatic(item) &&
        !holdsRun(item)
          ? this.#cache.keep(callHelper('block', [cachedVNode(item)]))
          : this.#optimize(item, 'compared'),
      ),
    )
  }

  #blockChildren(tag: string, items: Expr[], { shapes }: Layout): Expr {
    const children: Expr[] = []
    let statics: Expr[] = []
    const closeStatics = (): void => {
      const parts = withRuns(tag, statics)
      const create = (part: Expr): Expr => (part.kind === 'call' ? part : cachedVNode(part))
      const place = (part: Expr): Expr =>
        holdsRun(part) ? this.#optimize(part, 'block') : this.#cache.keep(create(part))
      if (parts.length > MAX_SEPARATE_STATICS && !parts.some(holdsRun)) {
        children.push(spread(this.#cache.keep(array(parts.map(create)))))
      } else for (const part of parts) children.push(place(part))
      statics = []
    }
    for (let index = 0; index < items.length;) {
      // Neighbouring text is one node in server-rendered HTML, so it must be one vnode.
      let end = index + 1
      const isTextRun = isText(shapes[index]!)
      while (isTextRun && end < items.length && isText(shapes[end]!)) end++
      const run = items.slice(index, end)
      const item = run[0]!
      index = end
      if (run.every(isStatic)) {
        statics.push(item)
        continue
      }
      closeStatics()
      if (isTextRun) {
        children.push(callVue('createTextVNode', [concatenate(run), literal(PatchFlags.TEXT)]))
      } else if (item.kind === 'vnode') children.push(this.#optimize(item, 'block'))
      else children.push(callHelper('hole', [this.#optimize(item, 'compared')]))
    }
    closeStatics()
    return array(children)
  }
}

function isText(possible: Shape[]): boolean {
  return throughHelpers(possible).every(({ kind }) => kind === 'text')
}

function textOrValue(item: Expr): Expr {
  return item.kind === 'text' ? literal(item.value, item.at) : item
}

function concatenate(items: Expr[]): Expr {
  const parts = items.map(textOrValue)
  const start = parts[0]!.kind === 'literal' ? parts.shift()! : literal('')
  return parts.reduce((text, part) => binary('+', text, part), start)
}
