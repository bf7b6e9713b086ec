// What the releases with version 1 of the format stored as a draft, and put into a link.
// Users hold values like these. Never change them.
export const VERSION_1_KEY = 'babel-plugin-vue3-jsx:draft'

const DEFAULTS = {
  optimize: false,
  mergeProps: true,
  enableObjectSlots: true,
  transformOn: false,
  resolveType: false,
  scriptSetup: false,
  pragma: '',
  isCustomElement: '',
  renderHooks: '',
}

export const VERSION_1_VALUES = [
  {
    commit: '838c807',
    value:
      'v1.eyJzb3VyY2UiOiJleHBvcnQgZGVmYXVsdCAoKSA9PiA8cD44MzhjODA3IOS9oOWlvSDwn46JPC9wPlxuIiwic2V0dGluZ3MiOnsib3B0aW1pemUiOnRydWUsIm1lcmdlUHJvcHMiOmZhbHNlLCJlbmFibGVPYmplY3RTbG90cyI6dHJ1ZSwidHJhbnNmb3JtT24iOmZhbHNlLCJyZXNvbHZlVHlwZSI6ZmFsc2UsInByYWdtYSI6IiIsImlzQ3VzdG9tRWxlbWVudCI6IngtKiIsInJlbmRlckhvb2tzIjoiIn19',
    source: 'export default () => <p>838c807 你好 🎉</p>\n',
    settings: { ...DEFAULTS, optimize: true, mergeProps: false, isCustomElement: 'x-*' },
  },
  {
    commit: 'fbb1eb2',
    value:
      'v1.eyJzb3VyY2UiOiJleHBvcnQgZGVmYXVsdCAoKSA9PiA8cD5mYmIxZWIyIOS9oOWlvSDwn46JPC9wPlxuIiwic2V0dGluZ3MiOnsib3B0aW1pemUiOmZhbHNlLCJtZXJnZVByb3BzIjp0cnVlLCJlbmFibGVPYmplY3RTbG90cyI6ZmFsc2UsInRyYW5zZm9ybU9uIjp0cnVlLCJyZXNvbHZlVHlwZSI6ZmFsc2UsInByYWdtYSI6IiIsImlzQ3VzdG9tRWxlbWVudCI6IiIsInJlbmRlckhvb2tzIjoidXNlUmVuZGVyIn19',
    source: 'export default () => <p>fbb1eb2 你好 🎉</p>\n',
    settings: {
      ...DEFAULTS,
      transformOn: true,
      enableObjectSlots: false,
      renderHooks: 'useRender',
    },
  },
  {
    commit: '152d78b',
    value:
      'v1.eyJzb3VyY2UiOiJleHBvcnQgZGVmYXVsdCAoKSA9PiA8cD4xNTJkNzhiIOS9oOWlvSDwn46JPC9wPlxuIiwic2V0dGluZ3MiOnsib3B0aW1pemUiOiJ0ZW1wbGF0ZSIsIm1lcmdlUHJvcHMiOnRydWUsImVuYWJsZU9iamVjdFNsb3RzIjp0cnVlLCJ0cmFuc2Zvcm1PbiI6ZmFsc2UsInJlc29sdmVUeXBlIjp0cnVlLCJwcmFnbWEiOiIiLCJpc0N1c3RvbUVsZW1lbnQiOiIiLCJyZW5kZXJIb29rcyI6IiJ9fQ',
    source: 'export default () => <p>152d78b 你好 🎉</p>\n',
    settings: { ...DEFAULTS, optimize: 'template', resolveType: true },
  },
]
