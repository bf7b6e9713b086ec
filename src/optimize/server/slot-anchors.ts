import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { VNode } from '../../core/ir.ts'
import { optsOut } from '../../syntax/opt-out.ts'
import { forEachChild } from '../../syntax/walk.ts'
import type { Shape, Shapes } from '../facts/shapes.ts'
import { writtenSlots } from './slots.ts'

/** Takes anchoring on into the slots of components, which only a server build does. */
export class SlotAnchors {
  /** The slots that the user wrote as functions. Each call of one makes an SSR context. */
  readonly functions = new Set<t.Node>()
  readonly #shapes: Shapes
  readonly #optedOut = new Set<t.Node>()

  constructor(analysis: Analysis, shapes: Shapes) {
    this.#shapes = shapes
    const leaveOut = (node: t.Node): void => {
      this.#optedOut.add(node)
      forEachChild(node, leaveOut)
    }
    for (const { trail } of analysis.functions) if (optsOut(trail.node)) leaveOut(trail.node)
  }

  /** What the slots of this component may give. */
  follow(vnode: VNode): Shape[] {
    // check: slot that opts out. It is not wrapped, so a helper that it calls would give strings.
    if (this.#optedOut.has(vnode.at)) return []
    return writtenSlots(vnode).flatMap(({ fromSource, results }) => {
      if ('type' in fromSource) this.functions.add(fromSource)
      return results.flatMap((result) => this.#shapes.of(result))
    })
  }
}
