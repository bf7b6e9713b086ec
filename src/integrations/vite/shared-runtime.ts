import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Environment, Rollup } from 'vite'
import { HELPER_GLOBALS, HELPERS } from '../../core/helpers.generated.ts'
import { isDeclared, spellHelper, type Declared } from '../../core/helpers.ts'

export const SHARED_RUNTIME = 'virtual:vue3-jsx/runtime'
export const SHARED_RUNTIME_ID = `\0${SHARED_RUNTIME}`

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

const sharing = new WeakMap<Environment, Promise<boolean>>()

/** Whether the modules of an environment can import the shared module and need no copies. */
export function sharesRuntime(
  context: Rollup.TransformPluginContext,
  id: string,
): Promise<boolean> {
  const { environment } = context
  if (!sharing.has(environment)) sharing.set(environment, canShare(context, id))
  return sharing.get(environment)!
}

async function canShare(context: Rollup.TransformPluginContext, id: string): Promise<boolean> {
  const { root, command, build } = context.environment.config
  // A library's files are often used one by one.
  if (command === 'build' && build.lib) return false
  try {
    // The module imports it from there, and the root of a monorepo may have none.
    createRequire(join(root, 'package.json')).resolve('vue')
  } catch {
    return false
  }
  // A build may leave every bare import outside.
  const resolved = await context.resolve(SHARED_RUNTIME, id, { skipSelf: false })
  return resolved?.id === SHARED_RUNTIME_ID && !resolved.external
}
