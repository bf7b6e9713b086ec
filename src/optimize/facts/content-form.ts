import type { Expr, VNode } from '../../core/ir.ts'
import type { PropHints } from './element-props.ts'
import type { FileFacts, Reach } from './file-facts.ts'
import { layOut, type Layout } from './layout.ts'
import { joinText } from './literal-text.ts'
import { throughHelpers, type Shape } from './shapes.ts'

/** Elements that can have no holes: on a server, the comments around one would become text. */
const RAW_TEXT = /^(textarea|title|style|script|noscript)$/

/** The form of an element's children. `items` are the children with their text joined. */
type Choice = { items: Expr[] } & (
  { form: 'fixed' | 'text' | 'maybe text' | 'compared' } | { form: 'block'; layout: Layout }
)

/** The cheapest form for the children of an anchored element. */
export function chooseForm(
  { shapes, analysis }: FileFacts,
  vnode: VNode,
  written: Expr[],
  { sharesVNode, isExposed, hasId }: PropHints,
  reach: Reach,
): Choice {
  const items = /* check: joined text */ joinText(written)
  const [only, second] = items
  if (!only) return { items, form: 'fixed' }
  if (/* check: children that are read */ sharesVNode) return { items, form: 'compared' }
  if (only.kind === 'text' && !second) return { items, form: 'fixed' }

  const layout = layOut(items, shapes, analysis)
  // Setting an element's text removes what a ref or a Teleport put in it.
  // A component's root gets the directives that its parent puts on the component.
  if (!isExposed && !hasId && /* check: directives of a root */ reach !== 'root') {
    if (/* check: text only */ layout.shapes.every(isText)) return { items, form: 'text' }
    const mayAllBeText = throughHelpers(layout.shapes.flat()).every(
      ({ kind }) => kind !== 'vnode' && kind !== 'list',
    )
    const isSingle = ({ kind }: Expr) => kind === 'text' || kind === 'source'
    if (mayAllBeText && /* check: spread among text */ items.every(isSingle)) {
      return { items, form: 'maybe text' }
    }
  }
  if (/* check: children to pair */ !layout.isPositional) return { items, form: 'compared' }
  if (/* check: raw text */ RAW_TEXT.test(vnode.tag.name)) return { items, form: 'compared' }
  return { items, form: 'block', layout }
}

/** The children that pass through the runtime helper `hole`, which shows in server-rendered HTML. */
export function findHoles(...element: Parameters<typeof chooseForm>): Set<Expr> {
  const choice = chooseForm(...element)
  if (choice.form !== 'block') return new Set()
  const { items, layout } = choice
  return new Set(items.filter(({ kind }, at) => kind !== 'vnode' && !isText(layout.shapes[at]!)))
}

export function isText(possible: Shape[]): boolean {
  return throughHelpers(possible).every(({ kind }) => kind === 'text')
}
