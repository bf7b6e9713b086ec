import type { Analysis } from '../analysis/analyse.ts'
import { findDefiningCalls, findSetups, parameterOf } from '../analysis/setups.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Options } from '../core/options.ts'
import { checkComponents } from './components.ts'
import { checkDestructured } from './destructured-props.ts'
import { checkConditions, checkElement } from './elements.ts'
import { findRefs, type CheckContext } from './known.ts'
import { checkDeclared } from './undeclared-props.ts'

/**
 * Warns of ordinary mistakes in the source as it was written. Each check first looks for a sign
 * that costs little to see, and only then for the proof.
 */
export function checkFile(analysis: Analysis, options: Options, reporter: Reporter): void {
  const calls = findDefiningCalls(analysis)
  const setups = findSetups(analysis, calls)
  const refs = findRefs(analysis)
  const context: CheckContext = { analysis, options, reporter, setups, refs, reported: new Set() }
  for (const [setup, uses] of setups) {
    const props = parameterOf(setup, 0)
    if (!props) continue
    for (const use of uses) checkDeclared(setup, props, use, context)
    if (!options.scriptSetup) checkDestructured(setup, props, context)
  }
  checkComponents(calls, context)
  for (const element of analysis.elements) checkElement(element, context)
  if (refs.size > 0) checkConditions(context)
  reporter.warnings.sort((first, second) => (first.line ?? 0) - (second.line ?? 0))
}
