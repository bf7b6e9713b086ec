import { PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, binary, callHelper, callVue, literal, spread } from '../../core/output.ts'
import type { PropHints } from './element-props.ts'
import type { InstanceCache } from './instance-cache.ts'
import { layOut, type Layout } from '../facts/layout.ts'
import { joinText } from './literal-text.ts'
import { throughHelpers, type Shape } from '../facts/shapes.ts'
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

/** `items` are the children with their text joined. */
type Choice = { items: Expr[] } & (
  { form: 'fixed' | 'text' | 'maybe text' | 'compared' } | { form: 'block'; layout: Layout }
)

/** The cheapest form for the children of an anchored element. */
function chooseForm(
  { shapes, analysis }: FileFacts,
  vnode: VNode,
  written: Expr[],
  { sharesVNode, isExposed, hasId }: PropHints,
  place: Place,
): Choice {
  const items = joinText(written)
  const [only, second] = items
  if (!only) return { items, form: 'fixed' }
  if (sharesVNode) return { items, form: 'compared' }
  if (only.kind === 'text' && !second) return { items, form: 'fixed' }

  const layout = layOut(items, shapes, analysis)
  // Setting an element's text removes what a ref or a Teleport put in it.
  // A component's root gets the directives that its parent puts on the component.
  if (!isExposed && !hasId && place !== 'root') {
    if (layout.shapes.every(isText)) return { items, form: 'text' }
    const mayAllBeText = throughHelpers(layout.shapes.flat()).every(
      ({ kind }) => kind !== 'vnode' && kind !== 'list',
    )
    if (mayAllBeText && items.every(({ kind }) => kind === 'text' || kind === 'source')) {
      return { items, form: 'maybe text' }
    }
  }
  if (!layout.isPositional || RAW_TEXT.test(vnode.tag.name)) return { items, form: 'compared' }
  return { items, form: 'block', layout }
}

/** The children that pass through the `hole` helper, which shows in server-rendered HTML. */
export function findHoles(...element: Parameters<typeof chooseForm>): Set<Expr> {
  const choice = chooseForm(...element)
  if (choice.form !== 'block') return new Set()
  const { items, layout } = choice
  return new Set(items.filter(({ kind }, at) => kind !== 'vnode' && !isText(layout.shapes[at]!)))
}

/** Writes the children of an anchored element. */
export class AnchoredChildren {
  readonly #facts: FileFacts
  readonly #cache: InstanceCache
  readonly #optimize: Optimize

  constructor(facts: FileFacts, cache: InstanceCache, optimize: Optimize) {
    this.#facts = facts
    this.#cache = cache
    this.#optimize = optimize
  }

  content(vnode: VNode, written: Expr[], hints: PropHints, place: Place): Content {
    const choice = chooseForm(this.#facts, vnode, written, hints, place)
    const { items } = choice
    switch (choice.form) {
      case 'fixed':
        return { children: items[0] ? textOrValue(items[0]) : null, mode: 'fixed' }
      case 'text':
        return { children: concatenate(items), mode: 'text' }
      case 'maybe text': {
        const children = items[1]
          ? callHelper('text', [array(items.map(textOrValue))])
          : callHelper('loneText', items)
        return { children, mode: 'compared' }
      }
      case 'compared':
        return { children: this.compared(written), mode: 'compared' }
      case 'block': {
        const children = this.#blockChildren(vnode.tag.name, items, choice.layout)
        return { children, mode: items.every(isStatic) ? 'fixed' : 'block' }
      }
    }
  }

  compared(items: Expr[]): Expr {
    return array(
      items.map((item) =>
        item.kind === 'vnode' &&
        this.#facts.anchored.has(item.at) &&
        isStatic(item) &&
        !this.#holdsRun(item)
          ? this.#cache.keep(this.#facts.block(cachedVNode(item)))
          : this.#optimize(item, 'compared'),
      ),
    )
  }

  /** A view could not make plain vnodes of HTML, and another platform's renderer cannot insert it. */
  get #writesHtml(): boolean {
    return !this.#cache.isInView && this.#facts.writesHtml
  }

  #holdsRun(child: Expr): boolean {
    return this.#writesHtml && holdsRun(child)
  }

  #blockChildren(tag: string, items: Expr[], { shapes }: Layout): Expr {
    const children: Expr[] = []
    let statics: Expr[] = []
    const closeStatics = (): void => {
      const parts = this.#writesHtml ? withRuns(tag, statics) : statics
      const create = (part: Expr): Expr => (part.kind === 'call' ? part : cachedVNode(part))
      const place = (part: Expr): Expr =>
        this.#holdsRun(part) ? this.#optimize(part, 'block') : this.#cache.keep(create(part))
      if (parts.length > MAX_SEPARATE_STATICS && !parts.some((part) => this.#holdsRun(part))) {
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
