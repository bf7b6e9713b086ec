// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import plugin from '../../src/index.ts'
import { babel, eachHost, hosts, toCommonJS } from '../support/hosts.ts'
import { mountWith, problems } from '../support/mount.ts'
import { builds, evaluate, loadVue, nodeRequire, type Build } from '../support/runtime.ts'

const SMALL = 'export default () => <Card>Hello</Card>'

describe('the option', () => {
  const isQuiet = (envName: string, options = {}) =>
    babel(SMALL, { envName, plugins: [[plugin, options]] }).code!.includes('_quietSlots')

  test("follows Babel's environment, in one process too", () => {
    const names = ['development', 'production', 'test', 'production']
    expect(names.map((name) => isQuiet(name))).toEqual([true, false, true, false])
  })

  test('overrides it', () => {
    expect(isQuiet('production', { development: true })).toBe(true)
    expect(isQuiet('development', { development: false })).toBe(false)
  })

  test('is on in compile()', () => {
    expect(hosts.text(SMALL).code).toContain('_quietSlots')
  })
})

describe.each(eachHost)('%s host', (_, host) => {
  test.each([
    '<A>a</A>',
    '<A>{a.b}<b /></A>',
    '<A>{(a) => a}</A>',
    '<A>{{ a, b: () => 1 }}</A>',
    '<A v-slots={{ a }}>b</A>',
    '<A v-slots={a}>b</A>',
    '<A><template v-slot:a>b</template></A>',
  ])('for production, %s needs no helper', (source) => {
    expect(host(source, { development: false }).code).not.toContain('function')
  })

  test.each(['<p>a</p>', '<A />', '<Transition><p /></Transition>'])(
    'nor does %s for development',
    (source) => expect(host(source, { development: true }).code).not.toContain('function'),
  )

  /** Mounts the default export. Gives what the program noted, its HTML, and Vue's warnings. */
  async function observe(source: string, options: object, build: Build = 'development') {
    const vue = loadVue(build)
    const seen: unknown[] = []
    problems.length = 0
    const program = evaluate(toCommonJS(host(source, options).code), vue, { seen })
    const view = mountWith(vue, program.default)
    program.change?.()
    await vue.nextTick()
    const html = view.html()
    view.app.unmount()
    return { seen, html, warnings: problems.splice(0) }
  }

  const EARLY = `import { getCurrentInstance, h, onMounted, onUpdated, ref } from 'vue'
    const Early = { setup(_, { slots }) {
      const read = () => seen.push(slots.default()[0].children)
      read(); onMounted(read); onUpdated(read)
      return () => h('p', slots.default())
    } }
    const Box = (_, { slots }) => h('div', slots.default())
    const [turn, word, fn] = [ref(0), 'a', () => 'a']
    const all = { default: fn }
    export const change = () => turn.value++`

  test.each([
    '<Early>a</Early>',
    '<Early>{word}</Early>',
    '<Early>{fn}</Early>',
    '<Early>{all}</Early>',
    '<Early v-slots={all} />',
    '<Early v-slots={{ ...all }} />',
    '<Early v-slot>a</Early>',
    '<Box><Early>a</Early></Box>',
  ])('a child calls the slot of %s in setup and in hooks', async (jsx) => {
    const source = `${EARLY}\nexport default () => <main id={turn.value}>${jsx}</main>`
    for (const build of builds) {
      const [quiet, plain] = [
        await observe(source, { development: true }, build),
        await observe(source, { development: false }, build),
      ]
      expect(quiet.seen).toEqual(['a', 'a', 'a'])
      expect(quiet).toEqual({ ...plain, warnings: [] })
      expect(plain.warnings.join().includes('invoked outside')).toBe(build !== 'production')
    }
    for (const optimize of [true, 'template']) {
      expect((await observe(source, { optimize })).warnings).toEqual([])
    }
  })

  test('and on the server', async () => {
    const vue = nodeRequire('vue')
    const warningsOf = async (development: boolean) => {
      const { code } = host(`${EARLY}\nexport default () => <Early>a</Early>`, { development })
      const app = vue.createSSRApp(evaluate(toCommonJS(code), vue, { seen: [] }).default)
      let count = 0
      app.config.warnHandler = () => count++
      expect(await nodeRequire('vue/server-renderer').renderToString(app)).toBe('<p>a</p>')
      return count
    }
    expect([await warningsOf(true), await warningsOf(false)]).toEqual([0, 1])
  })

  describe.each([true, false])('development: %s', (development) => {
    test.each([false, true])(
      'slots reach the vnode as they are, optimize: %s',
      async (optimize) => {
        const { seen, html, warnings } = await observe(
          `import { h, onMounted } from 'vue'
        const Card = (_, { slots }) => h('p', [slots.a?.(), slots.b?.()])
        const a = () => 'a'
        export default { setup() {
          let vnodes
          onMounted(() => seen.push(...vnodes.map(({ children }) => children.a === a)))
          return () => {
            const [late, heir] = [{ a }, Object.create({ a })]
            vnodes = [<Card>{late}</Card>, <Card v-slots={heir} />, <Card v-slots={{ a }}>c</Card>]
            late.b = () => 'b'
            seen.push(vnodes[0].children === late)
            return vnodes
          }
        } }`,
          { development, optimize },
        )
        expect(seen).toEqual([true, true, true, true])
        expect([html, warnings]).toEqual(['<p>ab</p><p>a</p><p>a</p>', []])
      },
    )

    test('a frozen or a reactive object of slots works', async () => {
      const { html, warnings } = await observe(
        `import { h, reactive, readonly } from 'vue'
        const Card = (_, { slots }) => h('p', slots.a())
        const live = reactive({ a: () => 'old' })
        export const change = () => (live.a = () => 'new')
        export default () => [Object.freeze({ a: () => 'a' }), live, readonly(live)].map((given) => <Card v-slots={given} />)`,
        { development },
      )
      expect([html, warnings]).toEqual(['<p>a</p><p>new</p><p>new</p>', []])
    })

    test('a slot runs as its author, in setup too', async () => {
      const { seen, html } = await observe(
        `import { getCurrentInstance, h } from 'vue'
        const Early = { setup(_, { slots }) { const early = slots.default(); return () => h('p', early) } }
        const Late = (_, { slots }) => h('p', slots.default())
        export default {
          __scopeId: 'v1',
          components: { Local: () => h('i') },
          mounted() { seen.push(this.$refs.a.tagName, this.$refs.b.tagName, this.$.root === this.$) },
          render() {
            const self = getCurrentInstance()
            return [
              <Early><b ref="a" id={this.$root === self.proxy} /><Local /></Early>,
              <Late><u ref="b" id={getCurrentInstance() === self && self.root === self} /></Late>,
            ]
          },
        }`,
        { development },
      )
      expect(seen).toEqual(['B', 'U', true])
      expect(html).toBe(
        '<p v1=""><b v1="" id="true"></b><i v1=""></i></p><p v1=""><u v1="" id="true"></u></p>',
      )
    })
  })

  test("on Vue's production build the helper leaves the instance alone", async () => {
    const source = `export default {
      mounted() { seen.push('value' in Object.getOwnPropertyDescriptor(this.$, 'root')) },
      render: () => <Box>a</Box>,
    }
    const Box = () => null`
    expect((await observe(source, {}, 'production')).seen).toEqual([true])
    expect((await observe(source, {}, 'development')).seen).toEqual([false])
  })
})
