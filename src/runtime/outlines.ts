/** In an outline: the next of the values. */
export const VALUE = 0
/** The same, where the client build has a `hole`, which marks the ends of text. */
export const HOLE = 1
/** The same, for a component that is written in place, so that no other code has its vnode. */
export const OWN_COMPONENT = 2

export type ValuePlace = typeof VALUE | typeof HOLE | typeof OWN_COMPONENT

/** What is fixed of some children: text, places for values, and elements. */
export type Outline = (string | ValuePlace | OutlinedElement)[]

/** A prop that is undefined takes the next of the values. A void element has no content. */
export type OutlinedElement = [tag: string, props: Props | null, content?: Outline]

export type Props = Record<string, unknown>
