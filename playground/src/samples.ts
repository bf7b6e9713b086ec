import { DEFAULT_SETTINGS, type PlaygroundDocument, type Settings } from './document.ts'

const sources = import.meta.glob<string>('./samples/*.txt', {
  query: '?raw',
  import: 'default',
  eager: true,
})

function sample(file: string, settings: Partial<Settings> = {}): PlaygroundDocument {
  return {
    source: sources[`./samples/${file}.txt`]!,
    settings: { ...DEFAULT_SETTINGS, ...settings },
  }
}

export const SAMPLES: Record<string, PlaygroundDocument> = {
  Counter: sample('counter'),
  'Directives and v-model': sample('todo'),
  Slots: sample('slots'),
  'The optimiser': sample('todo', { optimize: true }),
  'Count the updates': sample('updates'),
  'Props from types': sample('types', { resolveType: true }),
  'Destructured props': sample('script-setup', { scriptSetup: true }),
}
