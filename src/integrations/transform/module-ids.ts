/** The files that may hold JSX by their name, and the default for `include`. */
export const JSX_FILES = /\.[jt]sx$/

export const STYLE_SHEETS = /\.(css|less|s[ac]ss|styl(us)?|p(ost)?css|sss)(?=\?|$)/

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/, '')
}

export function isSFCScript(id: string): boolean {
  return /[?&]vue&/.test(id)
}

export function isStyleSheet(id: string): boolean {
  return STYLE_SHEETS.test(id)
}
