import { median, printTable, shuffled } from '../measure.js'
import { RECOMMENDED } from '../recommended.js'
import { asCommonJS, asJSX, asTemplate, babel, ours, vueSource } from './sources.js'
import { medianRatio, openTimedPage } from './timing.js'
import { asVapor, vaporSource } from './vapor.js'
import { VIEWS } from './views.js'

const CONTENDERS = {
  template: (view) => asTemplate(view),
  "ours, 'template'": (view) => ours(view, { optimize: 'template' }),
  'ours, true': (view) => ours(view, RECOMMENDED),
  ours: (view) => ours(view),
  incumbent: (view) => babel(asJSX(view), ['@vue/babel-plugin-jsx']),
  'incumbent, optimize': (view) =>
    babel(asJSX(view), [['@vue/babel-plugin-jsx', { optimize: true }]]),
  // Last, since some views go without it.
  Vapor: (view) => asVapor(view),
}

/** The other views hold components that are not Vapor's, or too little to tell. */
const takesPart = (contender, name) => contender !== 'Vapor' || name === 'table'

const programOf = (contender, view) => ({
  code: asCommonJS(CONTENDERS[contender](view)),
  vueSource: contender === 'Vapor' ? vaporSource() : vueSource,
})

/** Runs in the page. Each contender has its own copy of Vue, so that none trains the JIT for another. */
async function measure({ programs, rounds, task }) {
  const apps = programs.map(({ code, vueSource }, index) => {
    const vue = new Function(`${vueSource}; return Vue // ${index}`)()
    const exports = {}
    new Function('require', 'exports', code)(() => vue, exports)
    const mount = () => {
      const app = (vue.createVaporApp ?? vue.createApp)(exports.default)
      const el = document.body.appendChild(document.createElement('div'))
      el.hidden = true
      return { app, el, vm: app.mount(el) }
    }
    const { el, vm } = mount()
    const tasks = {}
    // Updates go through Vue's scheduler, as in an app.
    for (const name in vm.operations)
      tasks[name] = (turn) => (vm.operations[name](turn), vue.nextTick())
    tasks['mount and unmount'] = () => {
      const fresh = mount()
      fresh.app.unmount()
      fresh.el.remove()
    }
    return { el, tasks }
  })
  const names = Object.keys(apps[0].tasks)
  const name = names[task]
  const times = await window.timeInTurns(
    apps.map(({ tasks }) => tasks[name]),
    rounds,
  )
  const shown = apps.map(({ el }) => el.innerHTML.replace(/<!--.*?-->| class=""/g, ''))
  if (new Set(shown).size > 1)
    throw new Error(`The contenders show different pages after "${name}"`)
  return { name, times, isLast: task === names.length - 1 }
}

/** A new page, so that what V8 learnt from one task does not colour the next. */
async function inNewPage(browser, programs, rounds, task) {
  const order = shuffled([...programs.keys()])
  const page = await openTimedPage(browser)
  const inOrder = order.map((index) => programs[index])
  const result = await page.evaluate(measure, { programs: inOrder, rounds, task })
  await page.close()
  return { ...result, times: programs.map((_, index) => result.times[order.indexOf(index)]) }
}

/**
 * The first of the `contenders` is the one that the others are compared with. More `starts` even out
 * that V8 does not optimise a program the same way each time.
 */
export async function measureViews(
  browser,
  names,
  rounds,
  { contenders = Object.keys(CONTENDERS), starts = 1 } = {},
) {
  const rows = []
  for (const name of names) {
    const programs = contenders
      .filter((contender) => takesPart(contender, name))
      .map((contender) => programOf(contender, VIEWS[name]))
    for (let task = 0, isLast = false; !isLast; task++) {
      const runs = []
      while (runs.length < starts) runs.push(await inNewPage(browser, programs, rounds, task))
      const [base, ...others] = programs.map((_, index) =>
        runs.flatMap(({ times }) => times[index]),
      )
      const ratios = contenders
        .slice(1)
        .map((_, at) => (others[at] ? medianRatio(others[at], base) : ''))
      rows.push([`${name}: ${runs[0].name}`, median(base) * 1000, ...ratios])
      isLast = runs[0].isLast
    }
  }
  const [base, ...others] = contenders
  printTable(`Views: time over the ${base}'s`, ['', `${base}, µs`, ...others], rows)
}
