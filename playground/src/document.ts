export const OPTIMIZE_VALUES = [false, true, 'template'] as const

/** The compiler's options as the controls hold them. Lists are text, with commas between names. */
export const DEFAULT_SETTINGS = {
  optimize: false as (typeof OPTIMIZE_VALUES)[number],
  mergeProps: true,
  enableObjectSlots: true,
  transformOn: false,
  resolveType: false,
  scriptSetup: false,
  pragma: '',
  isCustomElement: '',
  renderHooks: '',
}

export type Settings = typeof DEFAULT_SETTINGS

/** What the user has made: all that a share link and the saved draft hold. */
export interface PlaygroundDocument {
  source: string
  settings: Settings
}
