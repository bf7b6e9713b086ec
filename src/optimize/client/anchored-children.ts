import { PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, binary, callHelper, callVue, hinting, literal, spread } from '../../core/output.ts'
import type { PropHints } from '../facts/element-props.ts'
import type { InstanceCache } from './instance-cache.ts'
import { chooseForm, isText } from '../facts/content-form.ts'
import type { Layout } from '../facts/layout.ts'
import { cachedVNode, holdsRun, isStatic, withRuns } from './static-trees.ts'
import type { FileFacts, Reach } from '../facts/file-facts.ts'

/** An anchored element's children. Only `compared` ones need Vue to look at them on an update. */
interface Content {
  children: Expr | null
  mode: 'fixed' | 'text' | 'block' | 'compared'
}

/** More static siblings than this share one cache entry, which is less code but costs a spread. */
const MAX_SEPARATE_STATICS = 4

type Optimize = (child: Expr, reach: Reach) => Expr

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

  content(vnode: VNode, written: Expr[], hints: PropHints, reach: Reach): Content {
    const choice = chooseForm(this.#facts, vnode, written, hints, reach)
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
        return { children: hinting(children), mode: 'compared' }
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
        /* check: static child with a rival */ this.#facts.anchored.has(item.at) &&
        isStatic(item) &&
        !this.#holdsRun(item)
          ? this.#cache.once(this.#facts.block(cachedVNode(item)))
          : this.#optimize(item, 'compared'),
      ),
    )
  }

  /**
   * Whether static runs may become HTML. A callable component could not make plain vnodes of it,
   * and another platform cannot insert it.
   */
  get #writesHtml(): boolean {
    return /* check: run in a callable */ !this.#cache.isInCallable && this.#facts.writesHtml
  }

  #holdsRun(child: Expr): boolean {
    return this.#writesHtml && holdsRun(child)
  }

  #blockChildren(tag: string, items: Expr[], { shapes }: Layout): Expr {
    const children: Expr[] = []
    let statics: Expr[] = []
    const closeStatics = (): void => {
      const parts = this.#writesHtml ? withRuns(tag, statics, this.#facts.scopeId()) : statics
      const create = (part: Expr): Expr => (part.kind === 'call' ? part : cachedVNode(part))
      const emit = (part: Expr): Expr =>
        this.#holdsRun(part) ? this.#optimize(part, 'block') : this.#cache.once(create(part))
      if (parts.length > MAX_SEPARATE_STATICS && !parts.some((part) => this.#holdsRun(part))) {
        children.push(spread(this.#cache.once(array(parts.map(create)))))
      } else for (const part of parts) children.push(emit(part))
      statics = []
    }
    for (let index = 0; index < items.length;) {
      // Neighbouring text is one node in server-rendered HTML, so it must be one vnode.
      let end = index + 1
      const isTextRun = isText(shapes[index]!)
      while (/* check: text run */ isTextRun && end < items.length && isText(shapes[end]!)) end++
      const run = items.slice(index, end)
      const item = run[0]!
      index = end
      if (run.every(isStatic)) {
        statics.push(item)
        continue
      }
      closeStatics()
      if (isTextRun) {
        children.push(
          hinting(callVue('createTextVNode', [concatenate(run), literal(PatchFlags.TEXT)])),
        )
      } else if (item.kind === 'vnode') children.push(this.#optimize(item, 'block'))
      else children.push(hinting(callHelper('hole', [this.#optimize(item, 'compared')])))
    }
    closeStatics()
    return array(children)
  }
}

function textOrValue(item: Expr): Expr {
  return item.kind === 'text' ? literal(item.value, item.at) : item
}

/** The longest chain of `+`. Each nests one level deeper, for every tool that reads the output. */
const MAX_CHAIN = 32

function concatenate(items: Expr[]): Expr {
  if (items.length > MAX_CHAIN) {
    const half = items.length >> 1
    return binary('+', concatenate(items.slice(0, half)), concatenate(items.slice(half)))
  }
  const parts = items.map(textOrValue)
  const start = /* check: two numbers */ parts[0]!.kind === 'literal' ? parts.shift()! : literal('')
  return parts.reduce((text, part) => binary('+', text, part), start)
}
