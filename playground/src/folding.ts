import {
  codeFolding,
  foldedRanges,
  foldEffect,
  foldService,
  unfoldEffect,
} from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'

export interface Fold {
  from: number
  to: number
  label: string
}

/** Shows each closed fold as a button with its label, and lets the gutter close it again. */
export function labelledFolds(current: () => Fold[]): Extension {
  return [
    foldService.of((_, start, end) => {
      return current().find(({ from }) => start <= from && from <= end) ?? null
    }),
    codeFolding({
      preparePlaceholder: (_, { from, to }) =>
        current().find((fold) => fold.from === from && fold.to === to)?.label,
      placeholderDOM(view, unfold, label?: string) {
        const button = document.createElement('button')
        button.className = 'cm-foldPlaceholder'
        button.textContent = label ? `… ${label}` : '…'
        button.ariaLabel = `Unfold ${label ?? 'code'}`
        button.onclick = (event) => {
          unfold(event)
          // The button is gone, and the keyboard's place would go with it.
          view.focus()
        }
        return button
      },
    }),
  ]
}

/** Closes these folds, and opens all others. */
export function foldOnly(view: EditorView, folds: Fold[]): void {
  const effects = folds.map(({ from, to }) => foldEffect.of({ from, to }))
  foldedRanges(view.state).between(0, view.state.doc.length, (from, to) => {
    effects.unshift(unfoldEffect.of({ from, to }))
  })
  view.dispatch({ effects })
}
