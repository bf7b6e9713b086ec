import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default typescript.config(
  { ignores: ['**/dist', '.cache', '**/*.snap.*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,mjs,jsx,ts,tsx}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    // Inputs for the compiler. They use forms that a linter cannot follow, such as `v-for` names.
    files: ['fixtures/**', 'test/cases/**', 'test/types/**'],
    languageOptions: { globals: { mount: 'readonly' } },
    rules: {
      'no-undef': 'off',
      'no-useless-assignment': 'off',
      'prefer-const': 'off',
      'no-constant-binary-expression': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  { files: ['src/**'], rules: { curly: ['error', 'multi-line'] } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
)
