import { hyphenate, isHTMLTag, isSVGTag } from '@vue/shared'

export type TagTest = (tag: string) => boolean

/** Vue's built-in components: the export for each way to spell the tag. */
export const BUILT_INS = new Map(
  ['Fragment', 'KeepAlive', 'Teleport', 'Suspense', 'Transition', 'TransitionGroup'].flatMap(
    (exported): [string, string][] => [
      [exported, exported],
      [hyphenate(exported), exported],
    ],
  ),
)

/** Tags that are components whatever the option `isNativeTag` says, as in a template. */
const NEVER_NATIVE = /^[A-Z]|\.|^(this|component)$/

/** Whether a tag is an element of the platform. `option` is the user's `isNativeTag`. */
export function isNativeTag(tag: string, option?: TagTest): boolean {
  // Most other tags start with a capital, and a look-up by a new string is slow.
  if (!option) return tag.charAt(0) >= 'a' && (isHTMLTag(tag) || isSVGTag(tag))
  return !NEVER_NATIVE.test(tag) && !BUILT_INS.has(tag) && option(tag)
}
