import type { Settings } from './document.ts'

/** What each option does. docs/options.md is the full reference. */
export const OPTION_HELP: Record<keyof Settings, string> = {
  optimize:
    'With true, an update skips what has not changed. With template, it also trusts slots as a template does, and can go stale where a template does. The sample "Count the updates" shows all three values.',
  mergeProps:
    'Merges class, style and listeners that are repeated or spread. When off, the last value wins, as in an object literal.',
  enableObjectSlots:
    "In <A>{x}</A> and <A>{f()}</A>, checks at run time whether the value is slots. When off, it is always the default slot's content.",
  transformOn: 'Turns on={{ click: f }} and nativeOn={…} into listeners.',
  resolveType:
    'Infers the props and emits of defineComponent(fn) from its TypeScript types, and its name from its variable.',
  scriptSetup:
    'Makes a setup function act as <script setup> does: destructured props stay reactive, for one. It turns resolveType on.',
  pragma:
    'A function to call in place of createVNode, as (tag, props, children). Import or define it yourself.',
  isCustomElement:
    'The unknown tags that are custom elements, not components. Put commas between names; * is a wildcard.',
  renderHooks:
    'Names of your functions that take a render function, as in useRender(() => <p />), with commas between them. optimize then optimises that callback.',
}
