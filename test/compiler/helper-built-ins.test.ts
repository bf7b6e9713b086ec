import { parseSync, traverse } from '@babel/core'
import { expect, test } from 'vitest'
import { HELPER_GLOBALS, HELPERS } from '../../src/core/helpers.generated.ts'

// Helpers join a file too late for `useBuiltIns: 'usage'`, so nothing polyfills what they use.
const ES5 = `Array Boolean Error Function Object String console console.log JSON JSON.stringify undefined arguments
  isArray create defineProperty defineProperties freeze getOwnPropertyDescriptor getOwnPropertyNames
  getPrototypeOf isExtensible isFrozen Object.keys prototype constructor hasOwnProperty toString valueOf length
  apply bind call concat every filter forEach indexOf join lastIndexOf map pop push reduce reverse
  shift slice some sort splice unshift charAt charCodeAt match replace split toLowerCase toUpperCase trim`
/** Vue does not start without these, or without what came with them. */
const NEEDED_BY_VUE =
  'Map Promise Promise.resolve Proxy Set WeakMap Object.assign Object.is Object.setPrototypeOf'
const ALLOWED = new Set(`${ES5} ${NEEDED_BY_VUE}`.split(/\s+/))
const PROTOTYPES = [Array, String, Number, Object, Function].map((type) => type.prototype)

function newerBuiltIns(code: string) {
  const found: string[] = []
  traverse(parseSync(code, { babelrc: false, configFile: false })!, {
    ReferencedIdentifier({ node: { name }, scope }: any) {
      const global = name.replace(/^\$+/, '')
      const isGlobal = name[0] === '$' ? HELPER_GLOBALS.has(global) : !scope.hasBinding(name, true)
      if (isGlobal && !ALLOWED.has(global)) found.push(global)
    },
    MemberExpression({ node: { object, property, computed }, key }: any) {
      if (computed || ALLOWED.has(property.name)) return
      const owner = object.name?.replace(/^\$+/, '')
      const isMethod = key === 'callee' && PROTOTYPES.some((type) => property.name in type)
      if (HELPER_GLOBALS.has(owner)) found.push(`${owner}.${property.name}`)
      else if (isMethod) found.push(property.name)
    },
  } as any)
  return found.filter((name) => !ALLOWED.has(name))
}

test('the check finds globals, their functions and methods', () => {
  const code = 'function f(a) { return $Object.fromEntries(a.flat().map(Symbol)); }'
  expect(newerBuiltIns(code).sort()).toEqual(['Object.fromEntries', 'Symbol', 'flat'])
})

test.each(Object.entries(HELPERS))('the helper %s needs no polyfill', (_, code) => {
  expect(newerBuiltIns(code)).toEqual([])
})
