import * as vite8 from 'vite'
import * as vite6 from 'vite6'
import { onTestFinished } from 'vitest'
import { createProject } from '../support/project.ts'

type Files = Record<string, string>
/** A config, or a function from the project's folder to one. */
type Config = object | ((root: string) => object)

export const VITES: [string, any][] = [
  ['8', vite8],
  ['6', vite6],
]

function configure(files: Files, config: Config): any {
  const { folder: root } = createProject(files)
  const own = typeof config === 'function' ? config(root) : config
  return { root, cacheDir: `${root}/.vite`, configFile: false, logLevel: 'silent', ...own }
}

export async function serveWith(vite: any, files: Files, given: Config) {
  const config = configure(files, given)
  const server = await vite.createServer({
    ...config,
    server: { middlewareMode: true, ws: false, watch: null, ...config.server },
  })
  onTestFinished(async () => {
    // A pre-bundling that is cut short goes on writing into the project while that is removed.
    const { depsOptimizer } = server.environments.client
    await depsOptimizer?.scanProcessing
    await Promise.all(depsOptimizer?.metadata.depInfoList.map((dep: any) => dep.processing) ?? [])
    await server.close()
  })
  return server
}

/** Builds from the first file. */
export async function bundleWith(vite: any, files: Files, given: Config) {
  const config = configure(files, given)
  const input = `${config.root}/${Object.keys(files)[0]}`
  const rollupOptions = { input, external: ['vue'], preserveEntrySignatures: 'strict' }
  const built = await vite.build({
    ...config,
    build: { minify: false, rollupOptions, ...config.build },
  })
  // A library has a result for each format.
  const [{ output }] = [built].flat()
  return {
    code: output[0].code,
    map: output[0].map,
    css: output.find(({ fileName }: any) => fileName.endsWith('.css'))?.source,
    path: `${config.root}/dist/${output[0].fileName}`,
  }
}
