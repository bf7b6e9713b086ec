import {
  DEFAULT_SETTINGS,
  OPTIMIZE_VALUES,
  type PlaygroundDocument,
  type Settings,
} from './document.ts'

// Links outlive releases: docs/playground.md gives the format and the rule for changing it.
const VERSION = 1

export function encodeLink(document: PlaygroundDocument): string {
  const bytes = new TextEncoder().encode(JSON.stringify(document))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return `v${VERSION}.${base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=+$/, '')}`
}

/** Throws an error with a message for the user. */
export function decodeLink(text: string): PlaygroundDocument {
  const [, version, payload = ''] = /^v(\d+)\.(.*)$/.exec(text) ?? []
  if (Number(version) > VERSION) throw new Error('This link was made by a newer playground.')
  const document = Number(version) === VERSION ? readPayload(payload) : undefined
  if (!document) throw new Error('This link is damaged or cut short.')
  return document
}

function readPayload(payload: string): PlaygroundDocument | undefined {
  try {
    const bytes = Uint8Array.from(atob(payload.replace(/-/g, '+').replace(/_/g, '/')), (byte) =>
      byte.charCodeAt(0),
    )
    const stored = JSON.parse(
      new TextDecoder('utf-8', { fatal: true }).decode(bytes),
    ) as Partial<PlaygroundDocument>
    const settings = { ...DEFAULT_SETTINGS, ...stored.settings }
    const names = Object.keys(settings) as (keyof Settings)[]
    const isValid = names.every((name) =>
      name === 'optimize'
        ? OPTIMIZE_VALUES.includes(settings[name])
        : typeof settings[name] === typeof DEFAULT_SETTINGS[name],
    )
    return isValid && typeof stored.source === 'string'
      ? { source: stored.source, settings }
      : undefined
  } catch {
    return undefined
  }
}
