import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect } from 'vitest'
import { root } from '../support/runtime.ts'
import { afterTest, freePort } from './support.ts'

const example = join(root, 'examples/nuxt')
const NUXT = join(example, 'node_modules/nuxt/bin/nuxt.mjs')
// Under Vitest's variables, Nuxt and Vite would behave as in a unit test.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST.*|TEST|NODE_ENV)$/.test(name)),
  ),
  NO_COLOR: '1',
}

export async function run(cwd: string, command: string, ...args: string[]) {
  try {
    const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env })
    return stdout + stderr
  } catch (error: any) {
    throw new Error(error.message + error.stdout, { cause: error })
  }
}

export const installNuxt = () =>
  run(example, 'npm', 'install', '--no-save', '--ignore-scripts', '--prefer-offline')

/** A copy of the example, with the files of ./nuxt and these lines added to its config. */
export function copyExample(name: string, config: string) {
  // Inside the example, to find its packages.
  const cwd = join(example, '.cache', name)
  rmSync(cwd, { recursive: true, force: true })
  for (const part of ['app', 'server', 'nuxt.config.ts', 'package.json', 'tsconfig.json']) {
    cpSync(join(example, part), join(cwd, part), { recursive: true })
  }
  cpSync(join(import.meta.dirname, 'nuxt'), cwd, { recursive: true })

  function edit(file: string, from: string, to: string) {
    const text = readFileSync(join(cwd, file), 'utf8')
    expect(text).toContain(from)
    writeFileSync(join(cwd, file), text.replace(from, to))
  }
  edit('nuxt.config.ts', 'telemetry: false,', `telemetry: false,\n${config}`)

  async function serve(mode: string) {
    let log = mode === 'production' ? await run(cwd, process.execPath, NUXT, 'build') : ''
    const [HOST, PORT] = ['127.0.0.1', String(await freePort())]
    const args =
      mode === 'production'
        ? ['.output/server/index.mjs']
        : [NUXT, 'dev', '--no-fork', '--host', HOST, '--port', PORT]
    const server = spawn(process.execPath, args, { cwd, env: { ...env, HOST, PORT } })
    const exited = once(server, 'exit')
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text))
    afterTest(() => (server.kill('SIGKILL'), exited))
    const url = `http://${HOST}:${PORT}`
    // The dev server answers 503 until it is ready.
    const status = () =>
      fetch(url).then(
        (response) => response.status,
        () => 503,
      )
    await expect
      .poll(async () => server.exitCode ?? (await status()), { timeout: 120_000, interval: 250 })
      .not.toBe(503)
    expect(await status(), log).toBe(200)
    return { url, log: () => log }
  }

  const typecheck = (...projects: string[]) =>
    run(cwd, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), '-b', ...projects)

  const serverCode = () =>
    readdirSync(join(cwd, '.output/server/chunks'), { recursive: true, withFileTypes: true })
      .filter(({ name }) => name.endsWith('.mjs'))
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'))
      .join('')

  return { edit, serve, serverCode, typecheck }
}
