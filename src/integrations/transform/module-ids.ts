export function withoutQuery(id: string): string {
  return id.replace(/\?.*/, '')
}

export function isSFCScript(id: string): boolean {
  return /[?&]vue&/.test(id)
}
