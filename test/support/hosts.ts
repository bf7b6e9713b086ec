import { transformSync, type TransformOptions } from '@babel/core'
import { transformSync as swc } from '@swc/core'
import { compile } from '../../src/entries/compiler.ts'
import plugin from '../../src/index.ts'

export function babel(source: string, options: TransformOptions) {
  return transformSync(source, { babelrc: false, configFile: false, ...options })!
}

/** Both hosts behind one signature. TypeScript syntax stays in the output of either. */
export const hosts = {
  babel(source: string, options = {}, filename = 'input.jsx') {
    const warn = console.warn
    console.warn = () => {}
    try {
      const { code, map, metadata } = babel(source, {
        filename,
        sourceMaps: true,
        plugins: [[plugin, options]],
        parserOpts: { plugins: filename.endsWith('.tsx') ? ['typescript'] : [] },
      })
      return { code: code!, map: map as any, warnings: (metadata as any).vueJsxWarnings }
    } finally {
      console.warn = warn
    }
  },
  text(source: string, options = {}, filename = 'input.jsx') {
    return compile(source, { ...options, filename, sourceMap: true, sourceType: 'module' })
  },
}

export const eachHost = Object.entries(hosts)

/** By SWC, since Babel would take longer over the inlined helpers than the test itself. */
export function toCommonJS(code: string, filename = 'output.js') {
  const parser = { syntax: filename.endsWith('.tsx') ? 'typescript' : 'ecmascript' } as const
  const jsc = { parser, target: 'es2022' } as const
  return swc(code, { swcrc: false, jsc, module: { type: 'commonjs' } }).code
}

/** A program without layout, comments or spelling of literals, and with its imports sorted. */
export function canonical(code: string, filename: string) {
  const { ast } = babel(code, {
    ast: true,
    code: false,
    parserOpts: { plugins: filename.endsWith('.tsx') ? ['typescript'] : [] },
  })
  const ignored = /^(start|end|loc|extra|\w+Comments|shorthand|importKind)$/
  const print = (node: unknown) =>
    JSON.stringify(node, (key, value) => (ignored.test(key) ? undefined : value))
  const hoisted: string[] = []
  const statements: string[] = []
  for (const node of ast!.program.body as any[]) {
    const isGenerated = (part: any) => part.id?.name?.startsWith('_')
    if (node.type === 'ImportDeclaration') {
      hoisted.push(...node.specifiers.map((item: any) => node.source.value + print(item)))
    } else if (isGenerated(node)) hoisted.push(print(node))
    else if (node.declarations?.every(isGenerated)) hoisted.push(...node.declarations.map(print))
    else statements.push(print(node))
  }
  return [...hoisted.sort(), ...statements]
}
