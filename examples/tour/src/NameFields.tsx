import { computed, defineComponent, type SetupContext } from 'vue'

interface Props {
  first?: string
  last?: string
  lastModifiers?: { upper?: boolean }
}

type Emits = { 'update:first': (name: string) => void; 'update:last': (name: string) => void }

/** Changes the field itself and keeps its caret, which a new value from Vue would move to the end. */
function toUpperCaseInPlace(event: Event) {
  const field = event.target as HTMLInputElement
  const { value, selectionStart } = field
  if ((event as InputEvent).isComposing || value === value.toUpperCase()) return
  // A capital may be longer, as SS is for ß.
  const caret = value.slice(0, selectionStart ?? value.length).toUpperCase().length
  field.value = value.toUpperCase()
  field.setSelectionRange(caret, caret)
}

/** Two models; the second takes the modifier `upper`. Props and emits come from the types. */
export const NameFields = defineComponent((props: Props, { emit }: SetupContext<Emits>) => {
  const first = computed({
    get: () => props.first ?? '',
    set: (name) => emit('update:first', name),
  })
  const last = computed({
    get: () => props.last ?? '',
    set: (name) => emit('update:last', name),
  })
  // In the capture phase, so that `v-model` reads the result.
  const applyModifiers = (event: Event) => props.lastModifiers?.upper && toUpperCaseInPlace(event)
  return () => (
    <div class="fields">
      <label>
        First name <input v-model={first.value} />
      </label>
      <label>
        Last name <input v-model={last.value} onInput_capture={applyModifiers} />
      </label>
    </div>
  )
})
