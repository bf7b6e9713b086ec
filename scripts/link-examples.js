// Lets the examples use this checkout by the package's name, as users do.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const link = join(root, 'examples/node_modules/babel-plugin-vue3-jsx')
mkdirSync(join(link, '..'), { recursive: true })
rmSync(link, { force: true })
symlinkSync(root, link, 'junction')
