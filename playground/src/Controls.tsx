import { OPTIMIZE_VALUES, type Settings } from './document.ts'
import { OPTION_HELP } from './option-help.ts'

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
      <select aria-describedby="help-optimize" v-model={settings.optimize}>
        {OPTIMIZE_VALUES.map((value) => (
          <option key={String(value)} value={value}>
            {String(value)}
          </option>
        ))}
      </select>
    </label>
    {SWITCHES.map((name) => (
      <label key={name}>
        <input type="checkbox" aria-describedby={`help-${name}`} v-model={settings[name]} /> {name}
      </label>
    ))}
    {FIELDS.map(([name, example]) => (
      <label key={name}>
        {name}{' '}
        <input
          type="text"
          placeholder={example}
          spellcheck={false}
          autocapitalize="off"
          aria-describedby={`help-${name}`}
          v-model={settings[name]}
        />
      </label>
    ))}
    <details>
      <summary>What the options do</summary>
      <dl>
        {Object.entries(OPTION_HELP).map(([name, help]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd id={`help-${name}`}>{help}</dd>
          </div>
        ))}
      </dl>
    </details>
  </fieldset>
)
Controls.props = ['settings']
