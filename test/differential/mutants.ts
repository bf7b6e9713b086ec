// What takes the place of each safety check that src names. See "check:" in docs/architecture.md.
import type { Optimize } from './compilers.ts'

type Constant = 'true' | 'false' | 'undefined' | '[]' | '{}' | "''" | `${number}`

type Operation =
  /** The statement, property or array item goes. */
  | 'remove'
  /** `a && b` and `a || b` become `a`. */
  | 'left operand'
  /** `f(a, b)` becomes `a`. */
  | 'first argument'
  /** `a.f(b)` becomes `a`. */
  | 'receiver'
  /** `a.every(f)` becomes `a.some(f)`. */
  | 'some'

export type Without = Constant | Operation

export interface Mutant {
  name: string
  without: Without
  /** The mode and the host in which it must be caught. */
  optimize: Exclude<Optimize, false>
  host: 'text' | 'babel'
}

type Table = Record<string, Without | { without: Without; optimize?: 'template'; host?: 'babel' }>

export function mutantsOf(table: Table): Mutant[] {
  return Object.entries(table).map(([name, entry]) => ({
    name,
    optimize: true,
    host: 'text',
    ...(typeof entry === 'string' ? { without: entry } : entry),
  }))
}

export const MUTANTS: Table = {
  // Variables
  'reassigned function': 'false',

  // The form of children
  'joined text': 'first argument',
  'children that are read': 'false',
  'directives of a root': 'true',
  'text only': 'some',
  'spread among text': 'true',
  'children to pair': 'false',
  'raw text': 'false',

  // Anchoring
  'look-alikes': 'first argument',
  'helper of a callable': 'true',
  'every call of a helper': 'false',
  'exported helper': 'false',
  'Fragment in name only': 'true',
  'children under v-html': 'false',

  // Class and style
  'absent class': 'false',
  'object as a class': 'true',
  'constant class': 'false',
  'constant list of styles': 'false',
  'two class names': 'true',
  '__proto__ as a class': 'true',
  'spaces in a class': 'receiver',
  'number as a class': 'left operand',
  'class branches': 'some',
  'variable as a class': 'true',

  // Constants
  'infinite number': 'left operand',
  '__proto__ in a constant': 'false',

  // The props of elements
  'custom directive': 'false',
  'vnode hook': 'false',
  'props from a spread': '0',
  'custom element': 'true',
  'props that others change': 'false',
  "ref's style": 'false',
  "root's style": 'false',
  'shared style': 'true',
  'hydrated listeners': 'false',
  'hydrated properties': 'false',
  'value of an option': 'true',
  'value is set again': 'false',
  'unchanged style object': 'false',
  'unchanged style string': 'false',
  'early input': 'false',
  reserved: 'true',
  'refs and directives': 'false',
  'shared props': 'true',
  'value goes last': 'receiver',
  'nodes added through a ref': 'false',
  'nodes added by a Teleport': 'false',

  // Types and keys
  'list as a Fragment': "''",
  'any vnode': 'undefined',
  'key that changes': 'true',
  'string in a tag variable': 'true',
  'tag that changes': 'true',
  'reassigned tag': 'true',
  'string from a call': 'true',
  'key in merged props': "''",
  'spread key': "''",
  'unknown key': 'false',
  'null key': 'false',

  // Siblings
  'children after a spread': 'false',
  'siblings that swap': 'false',
  'two changing children': 'true',
  'our vnodes': 'true',
  'element that leaves': 'false',
  'look-alike alternatives': 'true',
  'lone helper': 'true',
  'any rival': 'remove',

  // Literal text
  'empty string': 'false',

  // Render functions
  'component that is called': 'undefined',
  'render that calls itself': 'false',
  'exported render': 'false',
  'every use': 'some',
  'option name': 'true',
  'later argument': 'true',
  'callee from Vue': 'true',
  'render hook': 'true',
  'data as a method': 'true',
  'called render option': 'false',
  'component signs': 'true',
  'call, apply or bind': 'left operand',
  'called component': 'true',

  // What an expression can be
  'no branch': 'remove',
  'what a recursive call sees': '[]',
  'async or generator': 'false',
  'left of ||': 'false',
  'left of &&': 'remove',
  'global variable': 'true',
  'local named undefined': 'true',
  'method other than map': 'true',
  'named callback': 'false',
  'no list': 'remove',
  'named helper': 'false',
  'comparison as text': 'left operand',

  // Anchored children
  'static child with a rival': 'true',
  'run in a callable': 'true',
  'text run': 'false',
  'two numbers': 'true',

  // Static HTML
  'unsafe text': 'true',
  'escaped static text': 'first argument',
  'safe nesting': 'true',
  'SVG attribute in HTML': 'true',
  'unknown SVG attribute': 'true',
  'style in SVG': 'true',
  'unsafe attribute': 'false',
  'value that is not text': 'false',
  'unsafe attribute value': 'false',
  'escaped attribute': 'first argument',
  'line break after pre': 'false',
  'link in a link': 'false',
  'static void content': 'false',
  'void end tag': 'false',
  'link deep in a link': 'false',

  // Static trees
  'static but patched': 'true',
  'static but for its key': 'true',
  'static children': 'true',

  // Views
  'hidden props': 'false',
  'reassigned props': 'false',
  'hidden callable': 'false',
  'unreadable props': 'false',
  'hints in a callable': 'false',

  'another caller': 'false',
  'a callable calls itself': 'false',
  "a callable's text": 'false',
  'the cache of a called component': '{}',

  // The cache's scope
  await: 'false',
  'handed on': 'false',
  'a class field': 'false',

  // Hints in a tree
  'v-if as the root': 'false',
  'a custom pragma': 'false',
  'in a block': 'false',
  'new slots': 'false',
  'an unknown tag': 'false',
  'reserved props': 'false',
  'compared in a block': 'false',
  'compared children make no block': 'false',
  'children first': 'false',
  'a changing key': 'false',
  svg: 'false',

  // What a function reads
  'syntax that does more than read': 'true',
  let: 'false',
  'unseen code': { without: 'false', host: 'babel' },
  arguments: 'false',
  inert: 'true',
  'a deep read': 'false',
  'a reassigned dependency': 'false',
  'a this that changes': 'true',
  'only state': 'true',
  'state that holds more': 'false',

  // Call sites
  'a fixed set': 'false',
  'settled, unanchored': 'false',
  'a function prop': 'true',
  'a vnode hook': 'true',

  // Equivalence
  'call site': 'false',
  'values of dependencies': 'true',
  'a changed literal': 'false',
  'plain data in a literal': 'false',
  'new slots of the owner': 'true',
  'a plain prop of the owner': 'true',
  'another node': 'false',
  'a directive in a slot': 'false',
  'a field in a slot': 'false',
  'no slots': 'false',
  'the origin of slots': 'false',
  'a call outside a render': 'false',
  'a lone child': 'true',
  'hooks and refs': 'false',
  'a wrapped field': 'false',
  'in a select': 'false',
  'plain prop': 'false',
  'a replaced slot': 'false',
  'a removed slot': 'true',

  // Running slots again
  'callers of replaced slots': 'false',
  'a nested slot that differs': 'remove',
  'a scoped slot': 'undefined',
  'a slot that reads other state': 'false',
  'calls of equivalent slots': 'false',
  'v-memo in a check': 'false',
  'epoch, settled': 'true',
  'the flags of a settled component': 'false',
  'computed vnodes': { without: 'false', optimize: 'template' },
  'trust in a row': { without: 'true', optimize: 'template' },
  'an owner with slots': { without: 'true', optimize: 'template' },
  'a slot that no template shows': { without: 'true', optimize: 'template' },

  // Which rows are kept
  'a key above a list': 'false',
  'a list that is read': 'true',
  "a list's helper is called once": 'true',
  'a row with a rival': 'true',
  'a key in a row': 'false',
  "a row's function without a list": 'true',
  'dependencies of a row': 'remove',
  'a name that is not set': 'true',
  "a row's slots are proved": 'true',
  'a hook in a row': 'false',
  'a field in a row': 'true',
  'a directive in a row': 'false',
  "a component's style": 'false',
  "an option's value": 'false',

  // Rows at run time
  'rows of a called component': 'false',
  'a repeated key': 'false',
  'keys that were repeated': 'true',
  "a part's key": 'true',
  'another row': 'false',
  "a row's class": 'first argument',
  "a row's styles": 'false',
  'a style that changes in place': 'first argument',
  'fallbacks in a style': 'false',
  "a row's list that shrinks": 'false',
  'an object in a row': 'true',
  'a literal in a row': 'true',
  'a tag that is no component': 'true',
  'foreign slots in a row': 'false',
  'vnodes that a row drops': 'false',
  'the element of an unmounted row': 'remove',
  'a ref in a row': 'false',
  'slots in a row': 'false',
  'a new prop in a row': 'false',
  'a component in a row': 'true',
  'new slots around rows': 'true',

  // Blocks at run time
  'hot reload': 'false',
  'text in a hole': 'false',
  'holes are compared': '512',
  'not text': 'false',
  'lone value': 'true',
  'scope id in a run': 'false',
}

/** These are caught by the HTML of a server build. */
export const SERVER_MUTANTS: Table = {
  // Outlines
  'branches of a root': 'false',
  'the root': 'false',
  'directive on a server': 'false',
  'textarea on a server': 'false',
  'void content': 'false',
  'props that need Vue': 'true',
  'children read on a server': 'false',
  'hole in a vnode': 'false',
  'hole among static parts': 'false',
  'row in chunks': 'true',
  'a map that gives one row': 'false',
  'other list': 'true',
  'list in a list': 'true',
  'text in a slot': 'true',
  'slot that is read': 'false',

  // Slots
  'getter among slots': 'false',
  'slot that calls itself': 'false',
  'row that calls itself': 'false',
  'slot that opts out': 'false',
  'replaced slot': 'left operand',
  'wrapper of a slot': 'true',
  'slot of the template': 'true',
  'slot from elsewhere': 'left operand',
  'slot that was overwritten': 'left operand',
  'holder of a slot': 'false',

  // Pages
  'component called on a server': 'false',
  'context of a slot': 'false',
  'app in a slot': 'true',
  'end of a slot': 'remove',

  // Slot ids
  'ids from above': 'true',
  'slots passed on': 'true',
  'slot without an owner': 'false',
  'child from a slot': 'true',
  'ids through vnodes': 'true',
  'ids that were found': 'true',
  'slot with ids': 'true',
  'ids that repeat': 'true',
  'foreign HTML': 'false',

  // Writing HTML
  'another scope id': 'left operand',
  'safe class': 'first argument',
  'safe text': 'first argument',
  'list of styles': 'false',
  'safe value': 'first argument',
  'another comment': 'left operand',
  'list that grows': 'true',
}
