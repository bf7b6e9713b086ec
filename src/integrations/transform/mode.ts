/**
 * Whether to compile for development: by the build's `define`, whose values are code; then by its
 * `own` rule; then by the environment.
 */
export function isDevelopment(define?: Record<string, string>, own?: boolean): boolean {
  const defined = /^\s*(["'`])(.*)\1\s*$/.exec(define?.['process.env.NODE_ENV'] ?? '')?.[2]
  if (defined !== undefined) return defined !== 'production'
  return own ?? process.env.NODE_ENV !== 'production'
}
