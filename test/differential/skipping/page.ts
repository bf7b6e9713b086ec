import type { Records } from './library.ts'

/**
 * All that can be seen of a page, as facts about its places. A place is a marked element, named by
 * the marks that lead to it: `/3[0]/body[0]/7[2]` is the row with the key, or else the index, 2.
 *
 * - `<place>#<what>` is one thing about the element: its text, an attribute, what a click says.
 * - `<place>/<mark>[` lists the children that have this mark.
 */
export type Page = Map<string, string>

export const isListing = (fact: string) => fact.endsWith('[')

/** A fact that depends on the earlier steps, so a fresher page says nothing about it. */
export const isHistory = (fact: string) => /#(born|life)$/.test(fact)

/** Returns a function that reads the page, to be called once after each step. */
export function createReader(root: Element, records: Records) {
  const births = new WeakMap<Element, number>()
  const places = new WeakMap<Element, string>()
  let step = 0

  function describe(page: Page, el: Element, place: string) {
    const set = (what: string, value: unknown) => page.set(`${place}#${what}`, String(value))
    if (!births.has(el)) births.set(el, step)
    places.set(el, place)
    set('born', births.get(el))
    set('tag', el.localName)
    for (const name of el.getAttributeNames()) {
      const value = el.getAttribute(name)
      if (name === 'data-stamp') set('stamp', records.stamps.get(el))
      else if (name === 'data-collect') set('collected', records.collected.has(el))
      else if (name !== 'value' && value) set(name, value)
    }
    if (/^(input|select|option)$/.test(el.localName)) set('value', (el as HTMLInputElement).value)
    if (el.localName === 's') set('note', records.notes.get(el.getAttribute('data-at')!))
    // Vue keeps an element's listeners under a symbol. Clicking all the others would be slow.
    if (Object.getOwnPropertySymbols(el).some(({ description }) => description === '_vei')) {
      el.dispatchEvent(new Event('click'))
      if (records.said.length > 0) set('click', records.said.splice(0))
    }

    const { text, children } = contentOf(el)
    if (text) set('text', text)
    const listings = new Map<string, unknown[]>()
    for (const child of children) {
      const listing = `${place}/${child.getAttribute('data-at')}[`
      const names = listings.get(listing) ?? []
      names.push(child.getAttribute('data-row') ?? names.length)
      listings.set(listing, names)
      page.set(listing, names.join())
      describe(page, child, `${listing}${names.at(-1)}]`)
    }
    set('order', children.map((child) => child.getAttribute('data-at')).join())
  }

  return () => {
    const page: Page = new Map()
    describe(page, root, '')
    for (const [el, event] of records.lives.splice(0)) {
      const fact = `${places.get(el) ?? ''}#life`
      page.set(fact, [...(page.get(fact)?.split(',') ?? []), event].sort().join())
    }
    step++
    return page
  }
}

/** The text and the marked elements in an element, looking through those without a mark. */
function contentOf(el: Element, content = { text: '', children: [] as Element[] }) {
  for (let node = el.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text) content.text += node.data
    else if (!(node instanceof Element)) continue
    else if (node.hasAttribute('data-at')) content.children.push(node)
    else contentOf(node, content)
  }
  return content
}
