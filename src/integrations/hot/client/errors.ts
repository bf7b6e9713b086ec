/** Knows whether an error has left the client in a state that no update can mend. */
import * as vue from 'vue'
import { appRoots, mountedVNodes } from './apps.ts'
import { currentInstance, isRenderEffect, leaveRender, type Instance } from './internals.ts'

let sawUncaught = false
/**
 * Whether a render, a `setup`, a hook or a patch has thrown. Vue takes the tree that it had begun
 * for mounted.
 */
let hasFailed = false
let updatesRunning = 0
const watched = new WeakSet<vue.AppConfig>()

for (const event of ['error', 'unhandledrejection']) {
  globalThis.addEventListener?.(event, () => (sawUncaught = true))
}

const { run } = vue.ReactiveEffect.prototype
vue.ReactiveEffect.prototype.run = function (this: vue.ReactiveEffect): unknown {
  return isRenderEffect(this) ? asUpdate(run, this) : run.call(this)
}

/**
 * Runs an update, and notes if it throws. It has no `catch`, so that a debugger stops where the
 * error is thrown.
 */
function asUpdate(update: () => unknown, effect: vue.ReactiveEffect): unknown {
  let hasEnded = false
  updatesRunning++
  try {
    const result = update.call(effect)
    hasEnded = true
    return result
  } finally {
    updatesRunning--
    hasFailed ||= !hasEnded
  }
}

/**
 * Notes the errors that the app handles too. They leave a blank component, or a boundary's
 * fallback.
 */
export function watchHandledErrors({ appContext: { config } }: Instance): void {
  if (watched.has(config)) return
  watched.add(config)
  let value = config.throwUnhandledErrorInProduction
  Object.defineProperty(config, 'throwUnhandledErrorInProduction', {
    configurable: true,
    get: () => ((hasFailed ||= updatesRunning > 0 || !!currentInstance()), value),
    set: (given: boolean) => (value = given),
  })
}

/**
 * Runs a mounted component's update, and tells whether its render came to an end. If not, the error is
 * reported, and the patch around it goes on: the component still has its old tree, so nothing is lost.
 */
export function tryUpdate(instance: Instance, update: () => unknown): boolean {
  const [hadFailed, tree] = [hasFailed, instance.subTree]
  try {
    asUpdate(update, instance.effect!)
    return true
  } catch (error) {
    if (instance.subTree !== tree || currentInstance() !== instance || !leaveRender()) throw error
    hasFailed = hadFailed
    reportError(error)
    return false
  }
}

export async function isClientBroken(): Promise<boolean> {
  const roots = appRoots()
  roots.forEach(watchHandledErrors)
  if (hasFailed || !sawUncaught) return hasFailed
  // After a throw in `onMounted`, Vue may never run such a hook again.
  let runsHooks = false
  vue.queuePostFlushCb(() => (runsHooks = true))
  await vue.nextTick().catch(() => {})
  const isHalfMounted = ({ component }: vue.VNode): boolean => !!component && !component.subTree
  return !runsHooks || roots.length === 0 || mountedVNodes().some(isHalfMounted)
}
