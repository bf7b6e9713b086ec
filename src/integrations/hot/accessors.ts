import type { Variable } from '../../analysis/lexical-scope.ts'
import { quote } from '../../text/serialize.ts'
import type { Trail } from '../../syntax/walk.ts'

const KEY = '_hotKey$'
const VALUE = '_hotValue$'

/**
 * A function through which swapped JSX reads and writes these variables: `Accessor` in client/scopes.ts.
 * It asks the accessor named `outer` for any other.
 */
export function accessorFor(variables: Variable[], outer?: string): string {
  if (outer && variables.length === 0) return outer
  return `(${KEY}, ${VALUE}) => ${bodyFor(variables, outer)}`
}

/** The same as a declaration, which is hoisted in its block. */
export function declareAccessor(name: string, variables: Variable[], outer?: string): string {
  return `function ${name}(${KEY}, ${VALUE}) ${bodyFor(variables, outer)}`
}

function bodyFor(variables: Variable[], outer: string | undefined): string {
  const cases = variables.map(({ name, kind, declaration }) => {
    const read = `case ${quote(name)}: return ${name};`
    const isWritable = kind === 'other' && !declaration.node.type.endsWith('Declaration')
    return isWritable ? `${read} case ${quote(`${name}=`)}: return [${name} = ${VALUE}];` : read
  })
  if (outer) cases.push(`default: return ${outer}(${KEY}, ${VALUE});`)
  return `{ switch (${KEY}) { ${cases.join(' ')} } }`
}

/** Whether a read of a variable, in served code, is only that of an accessor. */
export function isInAccessor({ parentPath }: Trail): boolean {
  const choice = parentPath?.parentPath?.parentPath?.node
  const key = choice?.type === 'SwitchStatement' ? choice.discriminant : undefined
  return key?.type === 'Identifier' && key.name.startsWith(KEY)
}
