/**
 * Only an array's `map` is sure to hand its rows on unseen. If other code looks at a row as at a
 * vnode, the row turns into that vnode.
 */
import { createCommentVNode } from 'vue'
import { KEY_VALUE, type Make, type Row } from './row-values.ts'
import { madeAnew } from './rows.ts'

type RowClass = new (form: string, values: unknown[], make: Make) => Row

let rowClass: RowClass | undefined

/** Makes a row from its values, and a function that makes its vnode. */
export function row(form: string, values: unknown[], make: Make): Row {
  return new (rowClass || (rowClass = createRowClass()))(form, values, make)
}

export function createRowClass(): RowClass {
  function UnmadeRow(this: Row, form: string, values: unknown[], make: Make): void {
    // The key is nearly always first.
    const at = form[0] === KEY_VALUE ? 0 : form.indexOf(KEY_VALUE)
    this.form = form
    this.key = at < 0 ? null : values[at]
    this.values = values
    this.jsxMake = make
    this.vnode = null
    this.active = undefined
  }
  Object.keys(createCommentVNode()).forEach((name) => {
    if (name === 'key') return
    Object.defineProperty(UnmadeRow.prototype, name, {
      get(this: Row) {
        return becomeVNode(this)[name]
      },
      set(this: Row, value: unknown) {
        becomeVNode(this)[name] = value
      },
    })
  })
  return UnmadeRow as unknown as RowClass
}

export function becomeVNode(unmade: Row): Record<string, unknown> {
  const vnode = unmade.vnode || madeAnew(unmade)
  const target = Object.setPrototypeOf(unmade, Object.prototype) as Record<string, unknown>
  Object.keys(target).forEach((name) => delete target[name])
  return Object.assign(target, vnode)
}
