import { javascript } from '@codemirror/lang-javascript'
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint'
import { EditorState, type Text } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { basicSetup } from 'codemirror'
import { defineComponent, onBeforeUnmount, onMounted, ref, watch, type PropType } from 'vue'
import type { Problem } from './build.ts'
import { foldOnly, labelledFolds, type Fold } from './folding.ts'

function toMarks(problems: Problem[], text: Text): Diagnostic[] {
  return problems.flatMap(({ line, column = 0, message, severity }) => {
    if (!line || line > text.lines) return []
    const { from: start, to: end } = text.line(line)
    const from = Math.min(start + column, end)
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
  emits: ['update:modelValue'],
  setup(props, { emit }) {
    const host = ref<HTMLElement>()
    let view: EditorView

    onMounted(() => {
      view = new EditorView({
        parent: host.value,
        doc: props.modelValue,
        extensions: [
          basicSetup,
          javascript({ jsx: true, typescript: true }),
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

    // As an edit, so that Undo brings back what a sample or a link replaced.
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
