import { mentionsScoped } from '../scoped-styles/requests.ts'

/**
 * Matches where an element may end. Every element ends in `</a>` or `/>`, where white space and
 * comments may follow the `<` or the `/`. Generics and comparisons have neither.
 */
const END_OF_JSX = /<\s*\/|\/\s*(?:>|\/\/)/

/** Whether the text alone shows that compiling would change nothing. False in doubt. */
export function isPlainFile(source: string, defineComponentNames: readonly string[]): boolean {
  // An alias of `defineComponent` is declared with that name, and a pragma may be in error.
  // `scriptSetup` and the checks look at setup functions, however they are defined.
  const words = ['defineComponent', 'defineCustomElement', 'setup', ...defineComponentNames, '@jsx']
  if (mentionsScoped(source)) return false
  return !words.some((word) => source.includes(word)) && !END_OF_JSX.test(source)
}
