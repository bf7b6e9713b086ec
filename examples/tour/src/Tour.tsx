import {
  defineAsyncComponent,
  defineComponent,
  KeepAlive,
  provide,
  reactive,
  ref,
  Suspense,
  Teleport,
  Transition,
  type Directive,
} from 'vue'
import { NameFields } from './NameFields.tsx'
import { ACCENT, Badge, Counter, List, Section } from './widgets.tsx'

const Quote = defineAsyncComponent(() => import('./Quote.tsx'))

const vUnderline: Directive<HTMLElement, string> = (el, { value, arg = 'solid' }) => {
  el.style.textDecoration = `underline ${arg} ${value}`
}

export default defineComponent(() => {
  const user = reactive({ first: 'Ada', last: 'L' })
  const accent = ref('#226644')
  const tab = ref('A')
  const toast = ref(false)
  provide(ACCENT, accent)

  return () => (
    <main>
      <h1>A tour of Vue JSX</h1>
      <Section title="Two models, a custom modifier and a custom directive">
        <NameFields v-model:first={user.first} v-model={[user.last, 'last', ['upper']]} />
        <p v-underline:wavy={accent.value}>
          Hello, {user.first} {user.last}
        </p>
      </Section>
      <Section title="Provide, inject and fallthrough attributes">
        <label>
          Accent <input type="color" v-model={accent.value} />
        </label>
        <Badge class="badge">Injected colour</Badge>
      </Section>
      <Section title="Scoped slots">
        <List
          items={['Parse', 'Lower', 'Print']}
          v-slots={{
            item: ({ text, index }) => (
              <b>
                {index + 1}. {text}
              </b>
            ),
          }}
        />
      </Section>
      <Section title="An async component in Suspense">
        <Suspense>{{ default: () => <Quote />, fallback: () => <i>Loading…</i> }}</Suspense>
      </Section>
      <Section title="KeepAlive">
        <button onClick={() => (tab.value = tab.value === 'A' ? 'B' : 'A')}>Switch</button>
        <KeepAlive>
          <Counter key={tab.value} name={tab.value} />
        </KeepAlive>
      </Section>
      <Section title="Teleport and Transition">
        <button onClick_prevent={() => (toast.value = !toast.value)}>Toggle toast</button>
        <Teleport to="body">
          <Transition>
            <div v-if={toast.value} class="toast">
              Teleported
            </div>
          </Transition>
        </Teleport>
      </Section>
    </main>
  )
})
