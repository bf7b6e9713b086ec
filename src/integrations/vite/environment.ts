import type { Environment, ResolvedConfig } from 'vite'
import { isDevelopment } from '../transform/mode.ts'

/** What one environment asks of the compiler. One plugin object may serve many, of many configs. */
export interface Target {
  root: string
  isServer: boolean
  /** Whether it is there to render HTML. Tests in Node.js may mount, and count on the hints. */
  rendersHtml: boolean
  isHot: boolean
  development: boolean
  sourceMap: boolean
}

/** What an environment asks for. There is none where a tool other than Vite calls the hook. */
export function targetOf(environment: Environment | undefined, ssr: boolean): Target {
  if (!environment) {
    const development = isDevelopment()
    return { root: '', isServer: ssr, rendersHtml: ssr, isHot: false, development, sourceMap: true }
  }
  const { root, consumer, command, build, isProduction } = environment.config
  const isServer = ssr || consumer === 'server'
  return {
    root,
    isServer,
    rendersHtml: isServer && !isVitest(environment.getTopLevelConfig()),
    isHot: !isServer && hasHotReload(environment.getTopLevelConfig()),
    development: !isProduction,
    sourceMap: command !== 'build' || Boolean(build.sourcemap),
  }
}

function isVitest(config: ResolvedConfig): boolean {
  return Boolean(process.env.VITEST) && 'test' in config
}

function isDevServer(config: ResolvedConfig): boolean {
  return config.command === 'serve' && !config.isProduction && !isVitest(config)
}

function hasHotReload(config: ResolvedConfig): boolean {
  return isDevServer(config) && config.server.hmr !== false
}
