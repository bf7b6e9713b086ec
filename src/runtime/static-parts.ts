/** A placeholder for the next of the values. */
export const VALUE = 0
/** The same, where the client build has a `hole`, which marks the ends of text. */
export const HOLE = 1
/** The same, for a component that is written in place, so that no other code has its vnode. */
export const OWN_COMPONENT = 2

export type Placeholder = typeof VALUE | typeof HOLE | typeof OWN_COMPONENT

/** What is fixed of some children: text, placeholders for values, and elements. */
export type StaticParts = (string | Placeholder | StaticElement)[]

/**
 * What is fixed of an element. A prop that is undefined takes the next of the values. A void
 * element has no content.
 */
export type StaticElement = [tag: string, props: Props | null, content?: StaticParts]

export type Props = Record<string, unknown>
