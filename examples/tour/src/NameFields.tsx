import { computed, defineComponent, type SetupContext } from 'vue'

interface Props {
  first?: string
  last?: string
  lastModifiers?: { upper?: boolean }
}

type Emits = { 'update:first': (name: string) => void; 'update:last': (name: string) => void }

/** Two models; the second takes the modifier `upper`. Props and emits come from the types. */
export const NameFields = defineComponent((props: Props, { emit }: SetupContext<Emits>) => {
  const first = computed({
    get: () => props.first ?? '',
    set: (name) => emit('update:first', name),
  })
  const last = computed({
    get: () => props.last ?? '',
    set: (name) => emit('update:last', props.lastModifiers?.upper ? name.toUpperCase() : name),
  })
  return () => (
    <div>
      <input aria-label="First name" v-model={first.value} />
      <input aria-label="Last name" v-model={last.value} />
    </div>
  )
})
