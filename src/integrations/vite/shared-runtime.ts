import { dirname } from 'node:path'
import type { Environment, Rollup } from 'vite'
import { HELPER_GLOBALS, HELPERS } from '../../core/helpers.generated.ts'
import { isDeclared, spellHelper, type Declared } from '../../core/helpers.ts'
import { withoutQuery } from '../transform/module-ids.ts'

export const SHARED_RUNTIME = 'virtual:vue3-jsx/runtime'
/**
 * Its resolved id. That ends like a script, since a plugin that redirects the imports of `vue` may
 * look at no others.
 */
export const SHARED_RUNTIME_ID = `\0${SHARED_RUNTIME}.js`

/** All the helpers as one module, from which the bundler drops what nothing calls. */
export function sharedRuntime(): string {
  const imports = new Set<string>()
  const spell = (name: string): string => {
    if (!isDeclared(name) && !HELPER_GLOBALS.has(name)) imports.add(name)
    return HELPER_GLOBALS.has(name) ? name : `_${name}`
  }
  const names = Object.keys(HELPERS) as Declared[]
  return [
    ...names.map((name) => spellHelper(name, spell)),
    `import { ${[...imports].map((name) => `${name} as _${name}`).join(', ')} } from "vue";`,
    `export { ${names.map((name) => `_${name} as ${name}`).join(', ')} };`,
  ]
    .toReversed()
    .join('\n')
}

/** The answers of `sharesRuntime`, for each environment and folder. */
const sharing = new WeakMap<Environment, Map<string, Promise<boolean>>>()

/** Whether a module can import the shared module and needs no copies. */
export function sharesRuntime(
  context: Rollup.TransformPluginContext,
  id: string,
): Promise<boolean> {
  const folders = sharing.get(context.environment) ?? new Map<string, Promise<boolean>>()
  sharing.set(context.environment, folders)
  const folder = dirname(withoutQuery(id))
  if (!folders.has(folder)) folders.set(folder, canShare(context, id))
  return folders.get(folder)!
}

async function canShare(context: Rollup.TransformPluginContext, id: string): Promise<boolean> {
  const { command, build } = context.environment.config
  // A library's files are often used one by one.
  if (command === 'build' && build.lib) return false
  // A build may leave every bare import outside.
  const resolved = await context.resolve(SHARED_RUNTIME, id, { skipSelf: false })
  if (resolved?.id !== SHARED_RUNTIME_ID || resolved.external) return false
  // The shared module gets the `vue` of the root, which in a monorepo may be another or none.
  const vueOf = async (importer: string) => (await context.resolve('vue', importer))?.id
  const vue = await vueOf(SHARED_RUNTIME_ID)
  return vue !== undefined && vue === (await vueOf(id))
}
