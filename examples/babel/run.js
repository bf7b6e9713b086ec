// Compiles greeting.jsx through babel.config.json, and prints the code and what it renders.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transformFileSync } from '@babel/core'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

const cwd = import.meta.dirname
const { code } = transformFileSync(join(cwd, 'greeting.jsx'), { cwd })
const output = join(cwd, 'dist/greeting.js')
mkdirSync(join(cwd, 'dist'), { recursive: true })
writeFileSync(output, code)

const { default: Greeting } = await import(pathToFileURL(output))
console.log(`${code}\n\n${await renderToString(createSSRApp(Greeting))}`)
