import js from '@eslint/js'
import vueJsx from 'babel-plugin-vue3-jsx/eslint'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default typescript.config(
  { ignores: ['**/dist', '**/.cache', '**/.nuxt', '**/.output', '**/*.snap.*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vueJsx.configs.recommended,
  {
    files: ['**/*.{js,mjs,jsx,ts,tsx}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    // Inputs for the compiler. Some hold a fault or an unused variable on purpose.
    files: ['fixtures/**', 'test/cases/**', 'test/types/**'],
    languageOptions: { globals: { mount: 'readonly', defineComponent: 'readonly' } },
    rules: {
      'no-constant-binary-expression': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      'vue-jsx/errors': 'off',
      'vue-jsx/warnings': 'off',
    },
  },
  // A warning would not fail CI.
  // As they are compiled.
  {
    files: ['examples/**', 'test/package/**', 'test/browser/nuxt/**'],
    settings: { 'vue-jsx': { resolveType: true } },
  },
  { files: ['examples/table/**'], settings: { 'vue-jsx': { scriptSetup: true } } },
  { files: ['{examples,playground}/**/*.{jsx,tsx}'], rules: { 'vue-jsx/warnings': 'error' } },
  { files: ['src/**'], rules: { curly: ['error', 'multi-line'] } },
  // Inlined as ES5, where rest parameters would be a loop in each slot call.
  {
    files: ['src/runtime/**'],
    rules: { 'prefer-rest-params': 'off', 'prefer-spread': 'off' },
  },
  { files: ['test/**', 'fixtures/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
)
