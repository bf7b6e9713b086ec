/** What Vue has warned of or caught since it was last emptied. */
export const problems: string[] = []

export function mountWith(vue: any, component: any, configure?: (app: any) => void) {
  const el = document.body.appendChild(document.createElement('div'))
  const app = vue.createApp(component)
  app.config.errorHandler = (error: any) => problems.push(`Vue caught: ${error?.stack ?? error}`)
  configure?.(app)
  const vm = app.mount(el)
  return {
    app,
    el,
    vm,
    html: () => el.innerHTML.replace(/<!--.*?-->/g, ''),
    /** Acts on the first match as a user would, and waits for the update. */
    async click(selector: string) {
      el.querySelector<HTMLElement>(selector)!.click()
      await vue.nextTick()
    },
    async type(selector: string, value: string, event = 'input') {
      const field = el.querySelector<HTMLInputElement>(selector)!
      field.value = value
      field.dispatchEvent(new Event(event))
      await vue.nextTick()
    },
  }
}

/** Gives a program its `mount`, and clears up after it. A problem fails it. */
export async function runMounting(vue: any, program: (mount: any) => any) {
  const views: any[] = []
  const mount = (component: any, configure: any) =>
    views[views.push(mountWith(vue, component, configure)) - 1]
  problems.length = 0
  try {
    const result = await program(mount)
    for (const { app } of views) app.unmount()
    if (problems.length > 0) throw new Error(problems[0])
    return result
  } finally {
    document.body.innerHTML = ''
  }
}
