import incumbent from '@vue/babel-plugin-jsx'
import type { compile } from '../../src/entries/compiler.ts'
import { babel } from '../support/hosts.ts'

export type Compiler = (source: string) => string

export type Optimize = boolean | 'template'

const OPTIONS = { isCustomElement: ['x-*'], renderHooks: ['useRender'] }

export const withText =
  (host: typeof compile, optimize: Optimize, ssr = false): Compiler =>
  (source) =>
    host(source, { ...OPTIONS, optimize, ssr }).code

/** Writes code that the optimiser's analysis has not seen: `late` becomes the render's `local`. */
const lateRewrite = {
  visitor: {
    JSXElement(element: any) {
      element.traverse({
        ReferencedIdentifier(path: any) {
          if (path.node.name === 'late') path.replaceWith({ type: 'Identifier', name: 'local' })
        },
      })
    },
  },
}

export const withBabel =
  (plugin: object, optimize: Optimize, ssr = false): Compiler =>
  (source) =>
    babel(source, { plugins: [lateRewrite, [plugin, { ...OPTIONS, optimize, ssr }]] }).code!

export const withIncumbent =
  (optimize: boolean): Compiler =>
  (source) =>
    babel(source, { plugins: [[incumbent, { optimize }]] }).code!
