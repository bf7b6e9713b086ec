import incumbent from '@vue/babel-plugin-jsx'
import type { compile } from '../../src/compiler.ts'
import { babel } from '../support/hosts.ts'

export type Compiler = (source: string) => string

const OPTIONS = { isCustomElement: ['x-*'], renderHooks: ['useRender'] }

export const withText =
  (host: typeof compile, optimize: boolean): Compiler =>
  (source) =>
    host(source, { ...OPTIONS, optimize }).code

/** Writes code that the optimiser's analysis has not seen: `late` becomes the render's `local`. */
const lateRewrite = {
  visitor: {
    ReferencedIdentifier(path: any) {
      if (path.node.name === 'late') path.replaceWith({ type: 'Identifier', name: 'local' })
    },
  },
}

export const withBabel =
  (plugin: object, optimize: boolean): Compiler =>
  (source) =>
    babel(source, { plugins: [lateRewrite, [plugin, { ...OPTIONS, optimize }]] }).code!

export const withIncumbent =
  (optimize: boolean): Compiler =>
  (source) =>
    babel(source, { plugins: [[incumbent, { optimize }]] }).code!
