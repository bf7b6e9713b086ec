// Checks test/types in a project that has the package and `vue` installed.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'

const root = join(import.meta.dirname, '..')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const TYPES = `${manifest.name}/types`
const STRICT_CHILDREN = `${TYPES}/strict-children`
const FALLTHROUGH = `${TYPES}/fallthrough`

const OPTIONS = {
  strict: true,
  jsx: 'preserve',
  jsxImportSource: 'vue',
  module: 'preserve',
  target: 'es2022',
  allowImportingTsExtensions: true,
  noEmit: true,
}
const DECLARATIONS = { noEmit: false, declaration: true, emitDeclarationOnly: true }
const oldest = join(root, 'node_modules/vue-oldest')
const OLDEST_VUE = { paths: { vue: [oldest], 'vue/*': [`${oldest}/*`] } }
const NODE_RESOLUTION = { module: 'esnext', moduleResolution: 'node', ignoreDeprecations: '6.0' }

/** What each message in mistakes.tsx must say, in order, and its greatest length. */
const MESSAGES = [
  [`Type '"put"' is not assignable to type '"get" | "post"`, 100],
  [`Property 'action' is missing`, 650],
  [`Did you mean 'method'?`, 650],
  [`Type 'number' is not assignable to type 'Model<string | undefined>'`, 650],
  [`Type 'number' is not assignable to type 'Model<string>`, 650],
  [`Property 'modelValue' is missing`, 500],
  [`Type '{}' is not assignable to type 'Numberish`, 100],
  [`Did you mean 'value'?`, 200],
]

/** Like `tsc` in `folder`, but the programs share their parsed files, which saves most of the time. */
function createChecker(folder) {
  const parsed = new Map()
  const seen = new Set()
  const isNewDeclaration = (file) =>
    file.includes('/dist/types/') && !seen.has(file) && seen.add(file)
  function compile(settings, files) {
    const { options, errors } = ts.convertCompilerOptionsFromJson(
      { ...OPTIONS, ...settings },
      folder,
    )
    const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder }
    const { getSourceFile } = host
    host.getSourceFile = (file, how) => {
      const key = `${file} ${how.impliedNodeFormat}`
      if (!parsed.has(key)) parsed.set(key, getSourceFile(file, how))
      return parsed.get(key)
    }
    const paths = files.map((file) => join(folder, file))
    const program = ts.createProgram(paths, options, host)
    const checked = program
      .getSourceFiles()
      .filter(({ fileName }) => paths.includes(fileName) || isNewDeclaration(fileName))
    const faults = [
      ...errors,
      ...checked.flatMap((file) => ts.getPreEmitDiagnostics(program, file)),
    ]
    return { program, faults }
  }
  return {
    check: (settings, ...files) => compile(settings, files).faults,
    /** The declarations of a file, which must have no errors. */
    declare(name, settings, file) {
      const { program, faults } = compile({ ...settings, ...DECLARATIONS }, [file])
      assertClean(name, faults)
      let declarations
      program.emit(program.getSourceFile(join(folder, file)), (_, text) => (declarations = text))
      assert.ok(declarations, file)
      return declarations
    },
  }
}

function assertClean(name, diagnostics) {
  console.log(`types: ${name}`)
  const host = ts.createCompilerHost({})
  assert.equal(ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), host), '')
}

function checkEntries(check) {
  assertClean(
    'the syntax',
    check({ types: [TYPES] }, 'syntax.tsx', 'registered.tsx', 'unchanged.tsx'),
  )
  assertClean('declarations', check({ types: [TYPES], declaration: true }, 'exported.tsx'))
  assertClean("Vue's own typings", check({ types: [] }, 'unchanged.tsx'))
  assertClean('strict children', check({ types: [STRICT_CHILDREN] }, 'strict-children.tsx'))
  assertClean('fallthrough', check({ types: [FALLTHROUGH] }, 'unchanged.tsx', 'fallthrough.tsx'))
  assertClean(
    'both options',
    check(
      { types: [FALLTHROUGH, STRICT_CHILDREN] },
      'fallthrough.tsx',
      'strict-children.tsx',
      'setup/uses.tsx',
    ),
  )
}

function checkCallsLeftToVue(declare) {
  for (const [version, settings] of Object.entries({ Vue: {}, 'the oldest Vue': OLDEST_VUE })) {
    const [without, given] = [[], [TYPES]].map((types) =>
      declare(
        `calls left to ${version}, types [${types}]`,
        { ...settings, types },
        'left-to-vue.tsx',
      ),
    )
    assert.equal(given, without)
  }
}

function checkMessages(check) {
  console.log('types: the messages')
  const messages = check({ types: [TYPES] }, 'mistakes.tsx').map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  )
  assert.equal(messages.length, MESSAGES.length, messages.join('\n'))
  MESSAGES.forEach(([words, limit], index) => {
    const message = messages[index]
    assert.ok(message.includes(words), `Expected "${words}" in:\n${message}`)
    assert.ok(message.length <= limit, `Over ${limit} characters:\n${message}`)
  })
}

function checkNodeResolution(check, folder) {
  // Each program below has an error without its entry.
  const uses = {
    [TYPES]: `import { List } from './setup/components.tsx';\n<List items={[]} onPick={() => {}} vShow />`,
    [STRICT_CHILDREN]: '// @ts-expect-error\n<Card>{{ footer: () => 1 }}</Card>',
    [FALLTHROUGH]: '<Card id="a" />',
  }
  for (const [entry, use] of Object.entries(uses)) {
    const ways = {
      types: [[entry], ''],
      reference: [[], `/// <reference types="${entry}" />`],
      import: [[], `import '${entry}'`],
    }
    for (const [way, [types, line]] of Object.entries(ways)) {
      const file = `${way}-${basename(entry)}.tsx`
      writeFileSync(join(folder, file), `${line}\nimport { Card } from './components.tsx';\n${use}`)
      assertClean(`node resolution, ${entry} by ${way}`, check({ ...NODE_RESOLUTION, types }, file))
    }
  }

  console.log('types: node resolution, the declarations of every entry')
  const { options } = ts.convertCompilerOptionsFromJson(NODE_RESOLUTION, folder)
  for (const [path, target] of Object.entries(manifest.exports)) {
    const declarations = (target.require ?? target.import ?? target).types
    if (!declarations || path.includes('*')) continue
    const entry = manifest.name + path.slice(1)
    const { resolvedModule } = ts.resolveModuleName(entry, join(folder, 'a.ts'), options, ts.sys)
    assert.ok(resolvedModule?.resolvedFileName.endsWith(declarations.slice(1)), entry)
  }
}

/** vue-tsc checks the uses beside the .vue files, and writes the declarations that a library ships. */
function checkLibrary(check, folder) {
  console.log('types: .vue components and setup functions')
  const compilerOptions = {
    ...OPTIONS,
    ...DECLARATIONS,
    types: [TYPES],
    skipLibCheck: true,
    rootDir: '.',
    outDir: 'library',
  }
  const include = ['generic', 'plain', 'setup']
  const config = join(folder, 'tsconfig.json')
  writeFileSync(config, JSON.stringify({ compilerOptions, include }))
  execFileSync(join(root, 'node_modules/.bin/vue-tsc'), ['-p', config], { stdio: 'inherit' })
  const uses = include.map((name) => `${name}/uses.tsx`)
  for (const file of [...uses, 'exactly.ts'])
    cpSync(join(folder, file), join(folder, 'library', file))
  assertClean(
    'their declarations',
    check({ types: [TYPES] }, ...uses.map((file) => `library/${file}`)),
  )
  const shipped = readFileSync(join(folder, 'library/setup/components.d.ts'), 'utf8')
  assert.ok(!shipped.includes(manifest.name), `Declarations need this package:\n${shipped}`)
}

export function checkTypes(project) {
  const folder = join(project, 'types')
  cpSync(join(root, 'test/types'), folder, { recursive: true })
  const { check, declare } = createChecker(folder)
  checkEntries(check)
  checkCallsLeftToVue(declare)
  checkMessages(check)
  checkNodeResolution(check, folder)
  checkLibrary(check, folder)
}
