/** A view that can be printed as JSX and as a template. Expressions are written as in JSX. */
export type Node = Tag | Text | Outlet | Condition | List

/** An element, or a component if its name has a capital. */
export interface Tag {
  kind: 'tag'
  name: string
  /** Attributes with a quoted value. */
  fixed: Record<string, string>
  /** Attributes, listeners and directives with an expression. */
  bound: Record<string, string>
  /** An element's children are its `default`. */
  slots: Record<string, Node[]>
  /** The parameter of a scoped default slot. */
  scope?: string
  /** How JSX writes the slots. `forward` hands on the owner's own object of slots. */
  form: 'children' | 'object' | 'v-slot' | 'forward'
}

export interface Text {
  kind: 'text'
  code: string
}

/** Shows the owner's default slot. */
export interface Outlet {
  kind: 'outlet'
}

export interface Condition {
  kind: 'condition'
  test: string
  yes: Tag
  no?: Tag
  isDirective: boolean
}

export interface List {
  kind: 'list'
  source: string
  item: string
  /** A variable of the row's callback. */
  local?: { name: string; code: string }
  row: Tag
  isDirective: boolean
}

/** A component of the program. It may use those before it, and the last is `App`. */
export interface Owner {
  name: string
  isFunctional: boolean
  /** Statements of `setup`, where `slots` is in scope. */
  setup: string
  /** What the render function's variable `local` is set to. */
  local?: string
  root: Tag
}

/** Whether JSX evaluates the tag's child in the parent: a lone variable or call of a component. */
export function hasLoneChild({ name, form, slots }: Tag) {
  const [child, ...others] = slots.default ?? []
  if (!/^[A-Z]/.test(name) || form !== 'children' || !child || others.length > 0) return false
  if (child.kind === 'text') return /^\w+$|\)$/.test(child.code)
  return child.kind === 'outlet' || (child.kind === 'list' && !child.isDirective)
}
