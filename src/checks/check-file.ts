import type { Analysis } from '../analysis/analyse.ts'
import { findSetups } from '../analysis/setups.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Options } from '../core/options.ts'
import { checkComponents } from './components.ts'
import { checkConditions, checkElement } from './elements.ts'
import type { CheckContext } from './known.ts'
import { checkProps } from './props.ts'

/**
 * Warns of ordinary mistakes in the source as it was written. Each check first looks for a sign
 * that costs little to see, and only then for the proof.
 */
export function checkFile(analysis: Analysis, options: Options, reporter: Reporter): void {
  const setups = findSetups(analysis)
  const context: CheckContext = { analysis, options, reporter, setups, reported: new Set() }
  for (const [setup, uses] of setups) checkProps(setup, uses, context)
  checkComponents(context)
  for (const element of analysis.elements) checkElement(element, context)
  checkConditions(context)
  reporter.warnings.sort((first, second) => (first.line ?? 0) - (second.line ?? 0))
}
