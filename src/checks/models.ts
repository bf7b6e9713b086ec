import type * as t from '@babel/types'
import type { LexicalScope } from '../analysis/lexical-scope.ts'
import { followVariable } from '../analysis/values.ts'
import { optionNamed } from '../analysis/setups.ts'
import { withFix } from '../core/diagnostics.ts'
import { parseAttributeName } from '../syntax/attribute-names.ts'
import { modelTargets } from '../syntax/model-targets.ts'
import { bindsThis, isMember, propertyName, staticString, unwrap } from '../syntax/nodes.ts'
import { closest, type Trail } from '../syntax/walk.ts'
import { isRef, memberOfParameter, variableOf, type CheckContext } from './known.ts'

/** Warns of a `v-model` whose assignment cannot reach the state that it shows. */
export function checkModels(
  attribute: t.JSXAttribute,
  element: Trail,
  scope: LexicalScope,
  context: CheckContext,
): void {
  const { reporter } = context
  for (const written of modelTargets(attribute)) {
    const variable = variableOf(written, scope)
    const declarer = variable?.scope.node
    const prop =
      memberOfParameter(written, 0, scope, context) ?? propOfThis(unwrap(written), element, scope)
    if (prop !== undefined) reporter.warn('V_MODEL_PROP', written, prop)
    else if (variable && declarer?.type === 'JSXAttribute') {
      const directive = `v-${parseAttributeName(declarer).directive!.name}`
      reporter.warn('V_MODEL_SCOPE_VARIABLE', written, variable.name, directive)
    } else if (variable && variable.kind !== 'other') {
      // A cast would be of the ref, and wrong for its value.
      const canFix = written.type === 'Identifier' && isRef(variable, context)
      const span = withFix(written, canFix ? `${variable.name}.value` : undefined)
      reporter.warn('V_MODEL_CONSTANT', span, variable.name)
    }
  }
}

/**
 * The prop that `this.$props.size` names, or `this.size` in a component that has no state that
 * could hide it.
 */
function propOfThis(target: t.Node, element: Trail, scope: LexicalScope): string | undefined {
  if (!isMember(target)) return undefined
  const [owner, name] = [unwrap(target.object), propertyName(target)]
  if (isMember(owner) && owner.object.type === 'ThisExpression') {
    return propertyName(owner) === '$props' ? name : undefined
  }
  if (owner.type !== 'ThisExpression') return undefined
  const method = closest(element, bindsThis)
  const options = (method?.node.type === 'ObjectMethod' ? method : method?.parentPath)?.parentPath
    ?.node
  const option = optionNamed('props', options)
  if (
    option?.type !== 'ObjectProperty' ||
    optionNamed('setup', options) ||
    optionNamed('data', options)
  ) {
    return undefined
  }
  const props = followVariable(option.value, scope)
  const isListed =
    props.type === 'ArrayExpression'
      ? props.elements.some((item) => item && staticString(item) === name)
      : name !== undefined && optionNamed(name, props)
  return isListed ? name : undefined
}
