import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import plugin from 'babel-plugin-vue3-jsx/eslint'
import { Linter } from 'eslint'

const required = createRequire(import.meta.url)('babel-plugin-vue3-jsx/eslint')
for (const { configs } of [plugin, required, required.default]) {
  const config = [configs.recommended, { rules: { 'no-undef': 'error' } }]
  const messages = new Linter().verify('<p v-for={a in b} v-show>{a}</p>', config, 'a.jsx')
  assert.deepEqual(
    messages.map(({ ruleId, column }) => `${ruleId} ${column}`),
    ['no-undef 16', 'vue-jsx/errors 19'],
  )
}
