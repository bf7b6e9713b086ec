// Installs the package outside the checkout, as users do, and uses each entry.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { unpackedSize } from '../bench/package-size.js'
import { checkTypes } from './check-types.js'

const root = join(import.meta.dirname, '..')
const scratch = mkdtempSync(join(tmpdir(), 'vue3-jsx-'))
const versions = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).devDependencies
const asTested = (...names) => Object.fromEntries(names.map((name) => [name, versions[name]]))

/** A project made of test/package, with a function that runs a command in it. */
function create(name, dependencies, more = {}) {
  const cwd = join(scratch, name)
  mkdirSync(cwd)
  cpSync(join(root, 'test/package'), cwd, { recursive: true })
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies, ...more }))
  const env = {
    ...process.env,
    PATH: [join(cwd, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  }
  return (command, ...args) => {
    console.log(`${name}: ${command} ${args.join(' ')}`)
    execFileSync(command, args, { cwd, env, stdio: 'inherit' })
    return cwd
  }
}

function install(name, dependencies, more) {
  const run = create(name, dependencies, more)
  execFileSync('npm', ['install', '--loglevel=error'], {
    cwd: join(scratch, name),
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  return run
}

const CHECKS = {
  size() {
    const size = unpackedSize()
    console.log(`size: ${size} bytes`)
    assert.ok(size < 3e6, 'The installed package must be under 3 MB')
  },

  babel7(tarball) {
    const dependencies = {
      'babel-plugin-vue3-jsx': tarball,
      jest: '30',
      'babel-jest': '30',
      webpack: '5',
      'webpack-cli': '6',
      'babel-loader': '10',
      '@rsbuild/core': '1',
      '@rsbuild/plugin-babel': '1',
      ...asTested(
        '@babel/core',
        '@babel/preset-env',
        '@babel/preset-typescript',
        'vue',
        'typescript',
        'vite',
        'vitest',
        'eslint',
      ),
    }
    const run = install('babel7', dependencies)
    const cwd = run('node', 'entries.mjs')
    run('node', 'eslint.mjs')
    run('jest', 'jest.spec')
    run('vitest', 'run', 'vitest.spec')
    run('webpack', '--stats', 'errors-only')
    run('rsbuild', 'build', '--log-level', 'error')
    run('node', 'bundles.mjs', 'webpack/main.js', 'rsbuild/index.js')

    checkTypes(cwd)
  },

  babel8(tarball) {
    const babel = {
      '@babel/core': '8',
      '@babel/plugin-transform-typescript': '8',
      '@babel/preset-env': '8',
      '@babel/preset-typescript': '8',
    }
    const run = install('babel8', {
      'babel-plugin-vue3-jsx': tarball,
      node: '22',
      ...babel,
      ...asTested('vue', 'jsdom'),
    })
    const cwd = run('node', 'entries.mjs')
    for (const folder of ['fixtures', 'test/cases', 'test/support'])
      cpSync(join(root, folder), join(cwd, folder), { recursive: true })
    run('node', 'casts.mjs')
    run('node', 'type-files.mjs')
    run('node', '--disable-warning=MODULE_TYPELESS_PACKAGE_JSON', 'programs.mjs')
  },

  bundlers(tarball) {
    const run = install('bundlers', { 'babel-plugin-vue3-jsx': tarball })
    const cwd = run('node', 'bundlers/alone.mjs')
    const tools = asTested(
      ...['webpack', 'ts-loader', '@rspack/core', '@rsbuild/core', 'esbuild', 'rolldown', 'tsdown'],
      ...['rollup', 'rollup-plugin-esbuild', 'typescript', 'vue', '@jridgewell/trace-mapping'],
    )
    const specs = Object.entries(tools).map(([name, version]) => `${name}@${version}`)
    run('npm', 'install', '--loglevel=error', ...specs)
    cpSync(join(cwd, 'bundlers/compiler-options.json'), join(cwd, 'tsconfig.json'))
    run('node', 'bundlers/parsers.mjs', 'oxc-parser')
    run('node', 'bundlers/build.mjs')
    run('node', 'bundlers/library.mjs')
    run('tsc', '--noEmit')
    rmSync(join(cwd, 'node_modules/oxc-parser'), { recursive: true })
    run('node', 'bundlers/parsers.mjs', '@babel/parser')
  },

  /** With no versions given, as the docs have it, our peer ranges must not mislead npm. */
  unpinned(tarball) {
    const babel = ['@babel/core', '@babel/preset-env', '@babel/preset-typescript']
    install('unpinned', {})(
      'npm',
      'install',
      '--package-lock-only',
      '--loglevel=error',
      tarball,
      ...babel,
    )
  },

  /** No peer may block an install, and strict package managers must let each entry find its own. */
  peers(tarball) {
    const dependencies = {
      'babel-plugin-vue3-jsx': tarball,
      '@babel/core': '7.0.0-rc.4',
      eslint: '9.0.0-rc.0',
      vite: '6.0.0-beta.10',
      vue: '3.6.0-rc.9',
    }
    const managers = { pnpm: '10', '@yarnpkg/cli-dist': '4' }
    const cwd = install('peers', { ...dependencies, ...managers })('node', 'each-entry.mjs')
    const registry = String(execFileSync('npm', ['config', 'get', 'registry'])).trim()
    const yarnSettings = {
      npmRegistryServer: registry,
      unsafeHttpWhitelist: [new URL(registry).hostname],
      enableTelemetry: false,
      enableImmutableInstalls: false,
      logFilters: [{ code: 'YN0060', level: 'error' }],
    }
    const installing = {
      pnpm: ['install', '--strict-peer-dependencies', '--config.hoist=false', '--reporter=silent'],
      yarn: ['install'],
    }
    for (const [name, args] of Object.entries(installing)) {
      const run = create(name, dependencies)
      writeFileSync(join(scratch, name, '.yarnrc.yml'), JSON.stringify(yarnSettings))
      const manager = join(cwd, 'node_modules/.bin', name)
      run(manager, ...args)
      run(manager, 'exec', 'node', 'each-entry.mjs')
    }
  },

  /** Each is just too old for the entry that uses it. */
  outdated(tarball) {
    install('outdated', {
      'babel-plugin-vue3-jsx': tarball,
      '@babel/core': '7.11',
      eslint: '8.39',
      rollup: '2.77',
      vite: '5',
      vue: '3.4',
      webpack: '4',
    })('node', 'outdated.mjs')
  },

  /** Node.js 22.11 cannot `require()` an ES module. Vite 6 is the last that runs on it. */
  runtimes(tarball) {
    const run = install('runtimes', { node: '22.11', bun: '1' })
    run(
      'npm',
      'install',
      '--loglevel=error',
      '--engine-strict',
      tarball,
      'vite@6',
      `vue@${versions.vue}`,
    )
    run('node', '--eval', 'assert.match(process.version, /^v22\\.11\\./)')
    run('node', 'each-entry.mjs')
    run('bun', 'bun.mjs')
  },

  overrides(tarball) {
    const run = install('overrides', asTested('vue', 'vite', '@vitejs/plugin-vue-jsx'), {
      overrides: { '@vue/babel-plugin-jsx': tarball },
    })
    run('node', 'overrides.mjs')
  },

  git() {
    const dependencies = asTested(
      '@babel/core',
      '@babel/preset-env',
      '@babel/preset-typescript',
      'vue',
    )
    install('git', { 'babel-plugin-vue3-jsx': `git+${pathToFileURL(root)}`, ...dependencies })(
      'node',
      'entries.mjs',
    )
  },
}

try {
  execFileSync('npm', ['pack', '--pack-destination', scratch], { cwd: root, stdio: 'ignore' })
  const [archive] = readdirSync(scratch)
  assert.match(archive, /\.tgz$/)
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)
  for (const name of chosen) CHECKS[name](`file:${join(scratch, archive)}`)
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
