import { OPTIMIZE_VALUES, type Settings } from './document.ts'

const SWITCHES = [
  'mergeProps',
  'enableObjectSlots',
  'transformOn',
  'resolveType',
  'scriptSetup',
] as const
const FIELDS = [
  ['pragma', 'createVNode'],
  ['isCustomElement', 'my-*, x-icon'],
  ['renderHooks', 'useRender'],
] as const

export const Controls = ({ settings }: { settings: Settings }) => (
  <fieldset aria-label="Options">
    <label>
      optimize{' '}
      <select v-model={settings.optimize}>
        {OPTIMIZE_VALUES.map((value) => (
          <option key={String(value)} value={value}>
            {String(value)}
          </option>
        ))}
      </select>
    </label>
    {SWITCHES.map((name) => (
      <label key={name}>
        <input type="checkbox" v-model={settings[name]} /> {name}
      </label>
    ))}
    {FIELDS.map(([name, example]) => (
      <label key={name}>
        {name}{' '}
        <input type="text" placeholder={example} spellcheck={false} v-model={settings[name]} />
      </label>
    ))}
  </fieldset>
)
Controls.props = ['settings']
