import { parse } from '@babel/parser'
import { isJSX, traverseFast } from '@babel/types'
import { load } from './contenders.js'
import { printTable } from './measure.js'

const parseTSX = (code) => parse(code, { sourceType: 'module', plugins: ['jsx', 'typescript'] })

export async function validate(corpus) {
  for (const [name, run] of Object.entries(await load(/^(Babel, ours|compile)/))) {
    for (const file of corpus) {
      traverseFast(parseTSX(run(file).code), (node) => {
        if (isJSX(node)) throw new Error(`${name} left JSX in ${file.filename}`)
      })
    }
    console.log(`${name}: every output parses and holds no JSX`)
  }
}

/** Counts what the optimised output holds, as a share of the JSX elements in the source. */
export async function coverage(corpus) {
  const [run] = Object.values(await load(/^compile.*optimize/))
  const counts = {}
  const count = (name, amount = 1) => (counts[name] = (counts[name] ?? 0) + amount)
  const calleeOf = (node) => node?.type === 'CallExpression' && node.callee.name
  const isCached = (node) =>
    node?.type === 'LogicalExpression' && node.left.object?.name === '_cache'
  let elements = 0
  for (const file of corpus) {
    traverseFast(
      parseTSX(file.source),
      (node) => void (elements += /^JSX(Element|Fragment)$/.test(node.type)),
    )
    for (const statement of parseTSX(run(file).code).program.body) {
      if (statement.type === 'FunctionDeclaration' && statement.id.name.startsWith('_')) continue
      traverseFast(statement, (node) => {
        const callee = calleeOf(node)
        if (callee === '_block') count('block')
        if (/^_(text|loneText)$/.test(callee)) count('text children')
        if (/^_skip(BySlots|ByProps|Settled)$/.test(callee)) count('may be skipped')
        if (callee === '_staticRun')
          count('in a static run', node.arguments[0].value.match(/<\w/g).length)
        if (!/^_create(Element)?VNode$/.test(callee)) return
        const [, props, , flag] = node.arguments
        if (callee === '_createElementVNode') count('cheaper creation')
        if (flag?.value > 0) count('patch flags')
        if (flag?.argument?.value === 1) count('cached static tree')
        if (/^_hoisted\d*$/.test(props?.left?.name)) count('hoisted props')
        const groups = calleeOf(props) ? props.arguments : [props]
        if (groups.some((group) => group?.properties?.some(({ value }) => isCached(value))))
          count('cached handler')
      })
    }
  }
  const rows = Object.entries(counts).sort((a, b) => b[1] - a[1])
  printTable(
    `Of ${elements} JSX elements`,
    ['', 'elements', '%'],
    rows.map(([name, n]) => [name, String(n), ((100 * n) / elements).toFixed(1)]),
  )
}
