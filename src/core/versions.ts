import { Reporter } from './diagnostics.ts'

/**
 * Throws if a tool is older than `oldest`. A pre-release counts as its release. `found` is absent
 * where a tool is too old to tell.
 */
export function requireVersion(
  name: string,
  found: string | undefined,
  oldest: string,
  advice = `Upgrade ${name}.`,
): void {
  if (found && rank(found) >= rank(oldest)) return
  const details = [name, found ?? 'an older one', `${oldest} or later`, advice] as const
  throw new Reporter().error('UNSUPPORTED_VERSION', null, ...details)
}

function rank(version: string): number {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return major * 10_000 + minor
}
