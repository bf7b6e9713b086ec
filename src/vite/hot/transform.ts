import type { Node, Program } from '@babel/types'
import type { Site } from '../../analysis/analyse.ts'
import { isFunction, isWithin, unwrap } from '../../syntax/nodes.ts'
import { wrapping } from '../../text/printer.ts'
import { quote } from '../../text/serialize.ts'
import type { Unit } from '../../text/unit.ts'
import { rootsInFunctions } from '../components.ts'
import { hash, summarise } from './manifest.ts'
import { markComponents, splitIntoParts, type Part } from './parts.ts'
import { accessorsFor, hasThis, isMovable, localsAround, redirectVariables } from './sites.ts'

export const HOT_RUNTIME_ID = '/@vue3-jsx/hot'

/**
 * Prepares a module for hot reload; docs/architecture.md gives the idea. Its JSX moves to functions
 * at the end, and each top-level part is evaluated through the runtime.
 */
export function addHotReload(
  unit: Unit<Program>,
  definitions: Node[],
  moduleId: string,
  isSFC: boolean,
): void {
  const { analysis, source, preamble } = unit
  if (analysis.roots.size + definitions.length === 0) return
  const parts = splitIntoParts(unit.top, analysis)
  markComponents(parts, new Set(definitions), analysis)
  // @vitejs/plugin-vue reloads the component of a single-file component itself.
  for (const part of parts) if (isSFC && part.name === 'default') part.kind = 'script'

  const [hot, create, describe, scope] = ['hot', 'createHot', 'describe', 'scope'].map(
    unit.pipeline.file.uniqueName,
  ) as [string, string, string, string]
  const movable = rootsInFunctions(unit).filter(isMovable)
  const sites = new Map<Part, Site[]>(
    parts
      .filter(({ kind }) => kind !== 'shared')
      .map((part) => [part, movable.filter(({ trail }) => isWithin(trail.node, part.node))]),
  )
  const summaries = summarise(
    unit,
    parts,
    [...sites.values()].flat().map(({ trail }) => trail.node),
  )
  const shared = parts
    .filter(({ kind }) => kind === 'shared')
    .flatMap(({ variables }) =>
      variables.flatMap((name) => analysis.programScope.lookup(name) ?? []),
    )

  unit.header.push(`import ${create} from ${quote(HOT_RUNTIME_ID)}; `)
  unit.header.push(`const ${hot} = ${create}(import.meta.hot, ${describe}()); `)
  for (const part of parts) routeThroughRuntime(unit, part, hot)
  for (const [part, own] of sites) {
    own.forEach((site, index) => {
      const { node } = site.trail
      const args = [
        quote(part.name),
        index,
        hasThis(site) ? 'this' : 'void 0',
        accessorsFor(localsAround(site)),
      ]
      redirectVariables(unit, node, (variable) =>
        variable.scope.parent ? scope : shared.includes(variable) ? `${hot}.shared` : undefined,
      )
      unit.edits.push({
        start: node.start!,
        end: node.end!,
        print({ writer }) {
          writer.mark(node.start!)
          writer.write(` ${hot}.jsx(${args.join(', ')}`)
          writer.writeLines(
            `${'\n'.repeat(writer.lineOf(node.end!) - writer.lineOf(node.start!))})`,
          )
        },
      })
    })
  }

  unit.footer.push((printer) => {
    const { writer } = printer
    const imports = new Set(Object.values(summaries).flatMap((summary) => summary.imports))
    const vue = ['shallowRef', 'createCommentVNode', 'getCurrentInstance'].map(
      (name) => `${name}: ${preamble.vue(name)}`,
    )
    writer.writeLines(`
;${hot}.finish();
import.meta.hot.accept((next) => import(/* @vite-ignore */ import.meta.url).then((last) => ${hot}.compareExports(last, next)));
function ${describe}() { return {
  id: ${quote(moduleId)}, vue: { ${vue.join(', ')} },
  isEntry: ${!unit.top.body.some(({ type }) => type.startsWith('Export'))},
  parts: ${JSON.stringify(Object.entries(summaries))},
  imports: { ${[...imports].map((name) => `get ${name}() { return ${name} }`).join(', ')} },
  shared: ${accessorsFor(shared)},
  sites: [`)
    for (const [part, own] of sites) {
      for (const site of own) {
        const { start, end } = site.trail.node
        writer.writeLines(
          `\n    [${quote(part.name)}, ${quote(hash(source.slice(start!, end!)))}, function (${scope}) { return `,
        )
        unit.printRoot(site, printer)
        writer.write(' }],')
      }
    }
    writer.writeLines('\n  ] } }')
  })
}

function routeThroughRuntime(unit: Unit, part: Part, hot: string): void {
  const { node, kind, name } = part
  const key = quote(name)
  const statements = kind === 'effect' ? [node] : part.additions
  for (const statement of statements) {
    unit.edits.push(wrapping(statement, `if (${hot}.runs(${key})) { `, ' }'))
  }
  if (kind === 'effect' || kind === 'shared') return
  if (node.type === 'FunctionDeclaration' && node.id) {
    unit.header.push(`${name} = ${hot}.keep(${key}, () => ${name}); `)
    return
  }
  // A function takes its name from where it is written.
  const [open, close] = isFunction(unwrap(node)) ? [`({ [${key}]: `, ` })[${key}]`] : ['(', ')']
  const end = node.type.endsWith('Declaration') ? ';' : ''
  unit.edits.push(wrapping(node, ` ${hot}.keep(${key}, () => ${open}`, `${close})${end}`))
}
