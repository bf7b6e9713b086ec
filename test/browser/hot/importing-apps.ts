import type { Files } from './dev-server.ts'
import { counter, parent, VUE } from './small-apps.ts'

const button = (more = '', top = '') => `${VUE}${top}
const word = 'old'
export const Button = ${counter('child', '{word}')}
${more}`
const FROM_INDEX = "import { Button } from './index'"
const WITH_INSTALL = 'const withInstall = (it: any) => ((it.install = () => {}), it)'

/** In each app, `'old'` in Button.tsx is edited. That reruns the module, and must spare its parent. */
export const PARENT_STAYS: Record<string, Files> = {
  'unchanged props are exported through a barrel': {
    'Button.tsx': button("export const buttonProps = { size: { type: String, default: 'm' } }"),
    'index.ts': "export * from './Button'",
    'App.tsx': parent(FROM_INDEX, '<Button />'),
  },
  'the parent copies those props': {
    'Button.tsx': button("export const buttonProps = { size: { default: () => 'm' } }"),
    'index.ts': "export * from './Button'",
    'App.tsx': parent(
      "import { Button, buttonProps } from './index'\nconst own = { ...buttonProps }",
      '<Button title={Object.keys(own).join()} />',
    ),
  },
  'a table holds the component': {
    'Button.tsx': button(),
    'App.tsx': parent(
      "import { Button } from './Button'\nconst kinds = { button: Button }",
      '<kinds.button />',
    ),
  },
  'a route’s meta holds it': {
    'Button.tsx': button(),
    'routes.ts': "import { Button } from './Button'\nexport default [{ meta: { icon: Button } }]",
    'App.tsx': parent(
      "import routes from './routes'",
      '{routes.map((route) => <route.meta.icon />)}',
    ),
  },
  'an index file makes it installable': {
    'Button.tsx': button(),
    'index.ts': `import { Button as Bare } from './Button'\n${WITH_INSTALL}
export const Button = withInstall(Bare)\nexport default Button`,
    'App.tsx': parent(FROM_INDEX, '<Button />'),
  },
  'it is picked from a lazy import': {
    'Button.tsx': button(),
    'App.tsx': parent(
      `import { defineAsyncComponent } from 'vue'
const Lazy = defineAsyncComponent(() => import('./Button').then((all) => all.Button))`,
      '<Lazy />',
    ),
  },
  'the default export wraps a component that is named like the file': {
    'Button.tsx': button('export default defineComponent(() => () => <Button />)'),
    'App.tsx': parent("import Wrapper from './Button'", '<Wrapper />'),
  },
  'it has a method that calls an import': {
    'Button.tsx': button('Button.confirm = () => log()', "import { log } from './log'"),
    'log.ts': 'export const log = () => {}',
    'App.tsx': parent(
      "import { Button } from './Button'",
      '<Button onDblclick={() => Button.confirm()} />',
    ),
  },
}

/** The same edit, where the parent has taken something that is now out of date. */
export const PARENT_FOLLOWS: Record<string, Files> = {
  'the edited props are exported through a barrel': {
    'Button.tsx': button('export const buttonProps = { size: { default: () => word } }'),
    'index.ts': "export * from './Button'",
    'App.tsx': parent(
      "import { buttonProps } from './index'\nconst own = { ...buttonProps }",
      '{own.size.default()} 0',
    ),
  },
  'an option is read from a table': {
    'Button.tsx': button('Button.title = word'),
    'App.tsx': parent(
      "import { Button } from './Button'\nconst all = [Button]\nconst titles = all.map((it) => it.title)",
      '{titles} 0',
    ),
  },
  'the installer makes a copy': {
    'Button.tsx': button(),
    'index.ts': `import { Button as Bare } from './Button'
const withInstall = ({ setup }: any) => ({ setup, install() {} })
export const Button = withInstall(Bare)`,
    'App.tsx': parent(FROM_INDEX, '<Button />'),
  },
  'a constant is picked from a lazy import': {
    'Button.tsx': button('export const TITLE = word'),
    'App.tsx': parent(
      "const title = ref('')\nimport('./Button').then((all) => (title.value = all.TITLE))",
      '{title.value} 0',
    ),
  },
  'a method that acts on an import is called at load': {
    'Button.tsx': button(
      'Button.register = () => names.push(word)\nButton.register()',
      "import { names } from './names'",
    ),
    'names.ts': 'export const names: string[] = []',
    'App.tsx': parent("import './Button'\nimport { names } from './names'", '{names} 0'),
  },
}
