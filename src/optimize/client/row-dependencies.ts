import type { Expr, VNode } from '../../core/ir.ts'
import { ownChildren } from '../facts/anchoring.ts'
import type { Dependency } from '../facts/dependencies.ts'
import { namedEntries } from '../facts/element-props.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { isSetBeforeUse } from '../facts/initialisation.ts'
import { isFixedSet, isFunctionInPlace } from '../facts/literals.ts'
import { isListenerInPlace } from './call-sites.ts'

/**
 * The dependencies of the functions in a row. Undefined if something in it always counts as
 * changed.
 */
export function dependenciesOfRow(
  row: VNode,
  { reads, dependencies }: FileFacts,
): Dependency[] | undefined {
  const found = new Set<Dependency>()

  function addFunction(value: Expr): boolean {
    const listed = dependencies.list(reads.of(value), true)
    if (typeof listed === 'string') return /* check: a row's function without a list */ false
    // check: dependencies of a row
    for (const item of listed) found.add(item)
    // A row reads them while rendering, which the function that uses them need not do.
    return /* check: a name that is not set */ listed.every(
      (item) => item === 'this' || isSetBeforeUse(item),
    )
  }

  /**
   * Adds a function only if it is proved. Another would have to run again, which is right only
   * when Vue reaches its component.
   */
  const addProved = (value: Expr): boolean =>
    /* check: a row's slots are proved */ dependencies.isProved(reads.of(value)) &&
    addFunction(value)

  function addProp({ tag }: VNode, key: string, value: Expr): boolean {
    if (/* check: a hook in a row */ key.startsWith('onVnode') || key === 'ref') return false
    if (isListenerInPlace(key, value)) return addFunction(value)
    if (tag.kind === 'component') return !isFunctionInPlace(value) || addProved(value)
    // check: a field in a row. Each patch sets its value again.
    return key !== 'value' || tag.name === 'option'
  }

  function addVNode(vnode: VNode): boolean {
    const { tag, children, directives } = vnode
    const entries = namedEntries(vnode.props)
    if (!entries || /* check: a directive in a row */ directives.length > 0) return false
    if (!entries.every(({ key, value }) => addProp(vnode, key, value))) return false
    if (tag.kind !== 'component') {
      return children?.kind === 'for' || (ownChildren(vnode)?.every(addChild) ?? false)
    }
    if (!children || children.kind === 'lone') return true
    return children.kind === 'slots' && isFixedSet(children.object) && addProved(children)
  }

  const addChild = (child: Expr): boolean =>
    child.kind === 'vnode' ? addVNode(child) : /^(text|source|spread|if)$/.test(child.kind)

  return addVNode(row) ? [...found] : undefined
}
