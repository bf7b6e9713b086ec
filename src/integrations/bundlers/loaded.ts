import type { CompileResult } from '../../text/compile.ts'

/** A file as esbuild and Bun take it from a plugin. */
export interface Loaded {
  contents: string
  loader: 'js' | 'ts' | 'tsx'
}

export function toLoaded({ code, map }: CompileResult, path: string): Loaded {
  const encoded = map && Buffer.from(JSON.stringify(map)).toString('base64')
  return {
    contents: map ? `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}` : code,
    loader: path.endsWith('.tsx') ? 'tsx' : path.endsWith('ts') ? 'ts' : 'js',
  }
}
