import { javascript, tsxLanguage } from '@codemirror/lang-javascript'
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint'
import { EditorState, Prec, type Text } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'
import { basicSetup } from 'codemirror'
import { defineComponent, onBeforeUnmount, onMounted, ref, watch, type PropType } from 'vue'
import { foldOnly, labelledFolds, type Fold } from './folding.ts'
import type { Problem } from './problem.ts'

/** TSX that adds no closing tags, brackets or quotes, which typing them would double. */
const language = [
  tsxLanguage,
  javascript({ typescript: true }).support,
  Prec.high(EditorState.languageData.of(() => [{ closeBrackets: { brackets: [] } }])),
]

function toMarks(problems: Problem[], text: Text): Diagnostic[] {
  return problems.flatMap(({ line, column = 0, message, severity }) => {
    if (!line || line > text.lines) return []
    const { from: start, to: end } = text.line(line)
    const from = Math.max(start, Math.min(start + column, end - 1))
    const word = /^[\w$:-]+|^.?/.exec(text.sliceString(from, end))![0]
    return { from, to: from + word.length, message, severity }
  })
}

export default defineComponent({
  props: {
    modelValue: { type: String, required: true },
    label: { type: String, required: true },
    readonly: Boolean,
    problems: { type: Array as PropType<Problem[]>, default: () => [] },
    /** Ranges of `modelValue` that start closed. */
    folds: { type: Array as PropType<Fold[]>, default: () => [] },
  },
  emits: ['update:modelValue', 'undoPastStart'],
  setup(props, { emit }) {
    const host = ref<HTMLElement>()
    let view: EditorView

    onMounted(() => {
      view = new EditorView({
        parent: host.value,
        doc: props.modelValue,
        extensions: [
          basicSetup,
          language,
          // After the editor's own Undo, so only when that has nothing left.
          keymap.of([{ key: 'Mod-z', run: () => (emit('undoPastStart'), true) }]),
          labelledFolds(() => props.folds),
          props.readonly ? EditorState.readOnly.of(true) : lintGutter(),
          EditorView.lineWrapping,
          EditorView.contentAttributes.of({ 'aria-label': props.label }),
          EditorView.updateListener.of(({ docChanged, state }) => {
            if (docChanged) emit('update:modelValue', state.doc.toString())
          }),
        ],
      })
      foldOnly(view, props.folds)
    })
    onBeforeUnmount(() => view.destroy())

    watch([() => props.modelValue, () => props.folds], ([insert, folds], [, foldsBefore]) => {
      const { doc } = view.state
      if (insert !== doc.toString()) view.dispatch({ changes: { from: 0, to: doc.length, insert } })
      if (folds !== foldsBefore) foldOnly(view, folds)
    })
    watch(
      () => props.problems,
      (problems) => view.dispatch(setDiagnostics(view.state, toMarks(problems, view.state.doc))),
    )

    return () => <div class="editor" ref={host} />
  },
})
