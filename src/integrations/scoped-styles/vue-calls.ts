import type { CallExpression, OptionalCallExpression } from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import { vueExportOf } from '../../analysis/vue-exports.ts'
import { GLOBAL_SCOPE } from '../../core/scope.ts'
import { isMember, unwrap } from '../../syntax/nodes.ts'

/**
 * Exports that count by name alone. They also come by Nuxt's `#imports`, and libraries pass `h` to
 * callbacks.
 */
const KNOWN_BY_NAME = new Set(['h', 'useSlots', 'renderSlot'])

/** The export of Vue that a call probably calls. The runtime leaves any other result alone. */
export function vueFunctionOf(
  call: CallExpression | OptionalCallExpression,
  { resolved }: Analysis,
): string | undefined {
  const callee = unwrap(call.callee)
  if (callee.type === 'Identifier' && KNOWN_BY_NAME.has(callee.name)) return callee.name
  const variable = resolved.get(isMember(callee) ? unwrap(callee.object) : callee)
  return vueExportOf(callee, variable?.scope ?? GLOBAL_SCOPE)
}
