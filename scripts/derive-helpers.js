// Turns src/runtime into the table of ES5 declarations that the compiler inlines from.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformFromAstSync, transformSync, traverse, types as t } from '@babel/core'

const RUNTIME = join(import.meta.dirname, '../src/runtime')
export const TABLE = join(import.meta.dirname, '../src/core/helpers.generated.ts')
const BARE = { babelrc: false, configFile: false, comments: false }
const TO_ES5 = {
  ...BARE,
  ast: true,
  code: false,
  presets: [
    [
      '@babel/preset-env',
      { modules: false, exclude: ['transform-typeof-symbol', 'transform-function-name'] },
    ],
    '@babel/preset-typescript',
  ],
  targets: { ie: '11' },
}

const isConstant = (node) =>
  t.isLiteral(node.argument ?? node) ||
  (t.isArrayExpression(node) && node.elements.every(isConstant))

/** The text of the table. `read` gives the source of a file, and lets a test change it. */
export function deriveHelpers(read = (path) => readFileSync(path, 'utf8')) {
  const files = readdirSync(RUNTIME)
    .filter((name) => name.endsWith('.ts') && name !== 'index.ts')
    .sort()
    .map((name) => transformSync(read(join(RUNTIME, name)), { ...TO_ES5, filename: name }).ast)
  const declarations = new Map()
  for (const statement of files.flatMap(({ program }) => program.body)) {
    const node = statement.declaration ?? statement
    if (t.isImportDeclaration(node) || t.isExportNamedDeclaration(node)) continue
    const name = (node.id ?? node.declarations?.[0].id)?.name
    // Anything else would have to run first, and Babel's own helpers start with `_`.
    const init = node.declarations?.[0].init
    if (!name || name.startsWith('_') || declarations.has(name) || (init && !isConstant(init))) {
      throw new Error(`src/runtime cannot inline the ${node.type} ${name}`)
    }
    declarations.set(name, node)
  }
  const constantOf = (name) => declarations.get(name)?.declarations?.[0].init

  const globals = new Set()
  for (const file of files) {
    const markers = []
    traverse(file, {
      Identifier(path) {
        const { name } = path.node
        const isVariable = path.isReferencedIdentifier() || path.isBindingIdentifier()
        if (!isVariable || path.findParent((parent) => parent.isImportDeclaration())) return
        const binding = path.scope.getBinding(name)
        if (binding && !binding.scope.path.isProgram()) return
        if (name === 'undefined' || name === 'arguments') return
        if (!binding) globals.add(name)
        markers.push(path)
      },
    })
    for (const { node, container, key, parent } of markers) {
      const constant = constantOf(node.name)
      if (!constant) container[key] = t.identifier(`$$${node.name}`)
      else if (parent.id !== node) container[key] = t.cloneNode(constant)
    }
  }

  const entries = [...declarations]
    .filter(([name]) => !constantOf(name))
    .map(([name, node]) => {
      const program = t.file(t.program([node]))
      const { code } = transformFromAstSync(program, '', BARE)
      return `  ${name}: ${JSON.stringify(code)},\n`
    })
  return `// Made from src/runtime by scripts/derive-helpers.js. \`$$name\` is a helper, a global, or Vue's.
export const HELPERS = {\n${entries.join('')}}

export const HELPER_GLOBALS = new Set(${JSON.stringify([...globals].sort())})
`
}

if (process.argv[1] === import.meta.filename) writeFileSync(TABLE, deriveHelpers())
