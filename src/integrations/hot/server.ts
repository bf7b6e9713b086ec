import type { DevEnvironment, EnvironmentModuleNode as Module, HotUpdateOptions } from 'vite'
import { staleImporters } from './importers.ts'
import { isJSXModule, jsxModuleUrl } from './jsx-module.ts'

/** Stands for the skeleton of a module that a page has asked for and not got. */
export const FAILED = 'failed'
/** Modules that import each other's values would hand one edit round for ever. */
const MAX_HAND_ONS = 2

interface RunReport {
  id: string
  changes: [name: string, isReplaced: boolean][]
  actsOn: (string | true)[]
}

/** Decides, for one environment, which kind of update an edit gets. */
export class HotServer {
  /** The last version of each module that has hot code, without its swappable JSX. */
  readonly #skeletons = new Map<string, string>()
  /** When each module updated each importer, since the last edit. */
  readonly #handOns = new Map<string, Set<number>>()
  readonly #environment: DevEnvironment

  constructor(environment: DevEnvironment) {
    this.#environment = environment
    const { hot, moduleGraph } = environment
    hot.on('vue3-jsx:cannot-swap', (id: string) => {
      const module = moduleGraph.getModuleById(id)
      if (module) this.#runAgain(module)
    })
    hot.on('vue3-jsx:ran-again', async ({ id, changes, actsOn }: RunReport) => {
      const module = moduleGraph.getModuleById(id)
      if (!module) return
      await this.#actsOnProject(id, actsOn)
        .then((acts) => (acts ? this.#reload() : this.#updateImporters(module, new Map(changes))))
        .catch(() => this.#reload())
    })
  }

  /** The id of a module that has hot code. */
  get firstModule(): string | undefined {
    return this.#skeletons.keys().next().value
  }

  noteVersion(id: string, skeleton: string | undefined): void {
    if (skeleton) this.#skeletons.set(id, skeleton)
    else this.#skeletons.delete(id)
  }

  /** Takes care of the edits that reach hot code. Returns the other modules. */
  async update({ modules, read, type, timestamp }: HotUpdateOptions): Promise<Module[]> {
    const { hot, moduleGraph, config, logger } = this.#environment
    const edited = modules.filter(({ id }) => !isJSXModule(id))
    const rest: Module[] = []
    this.#handOns.clear()
    for (const module of edited) {
      const before = type === 'update' && this.#skeletons.get(module.id!)
      // It lets the page drop an error overlay, or reload if it is broken.
      if (before) hot.send({ type: 'update', updates: [] })
      const after = before && (await this.#compileAgain(module, before, read))
      if (before === FAILED) this.#reload()
      else if (type !== 'update' || !(after || this.#boundariesOf(module)[0])) rest.push(module)
      else if (!after || after !== before || !module.url.startsWith('/')) this.#runAgain(module)
      else {
        for (const form of moduleGraph.getModulesByFile(module.file!) ?? []) {
          if (isJSXModule(form.id)) moduleGraph.invalidateModule(form)
        }
        const url = config.base + jsxModuleUrl(module.url).slice(1).replace('?', `?t=${timestamp}&`)
        hot.send('vue3-jsx:swap', { id: module.id, url })
        logger.info(`jsx update ${module.url}`, { timestamp: true })
      }
    }
    return rest
  }

  async #compileAgain(module: Module, before: string, read: HotUpdateOptions['read']) {
    // It waits for an editor that has emptied the file to fill it.
    await read()
    this.#environment.moduleGraph.invalidateModule(module)
    try {
      await this.#environment.transformRequest(module.url)
    } catch (error) {
      this.#skeletons.set(module.id!, before)
      throw error
    }
    return this.#skeletons.get(module.id!)
  }

  /** The modules with hot code at which an update of this one stops. */
  #boundariesOf(module: Module): Module[] {
    const reached = new Set([module])
    for (const { isSelfAccepting, importers } of reached) {
      if (!isSelfAccepting) for (const importer of importers) reached.add(importer)
    }
    return [...reached].filter(
      ({ id, isSelfAccepting }) => isSelfAccepting && this.#skeletons.has(id!),
    )
  }

  /**
   * Vite would give a new address to the importers beyond a boundary too, so a page in a cycle would
   * import a second copy of the router. It is shown none.
   */
  #runAgain(module: Module): void {
    this.#environment.moduleGraph.invalidateModule(module)
    const hidden = new Map(this.#boundariesOf(module).map((item) => [item, item.importers]))
    for (const boundary of hidden.keys()) boundary.importers = new Set()
    void this.#environment.reloadModule(module)
    for (const [boundary, importers] of hidden) boundary.importers = importers
  }

  #reload(): void {
    this.#environment.hot.send({ type: 'full-reload' })
  }

  /** `registry.push(item)` must not be done twice; a package's `use(plugin)` can be. */
  async #actsOnProject(id: string, targets: RunReport['actsOn']): Promise<boolean> {
    const { pluginContainer, config } = this.#environment
    for (const target of targets) {
      const file = target === true ? '' : ((await pluginContainer.resolveId(target, id))?.id ?? '')
      if (!file.includes('/node_modules/') && !file.startsWith(config.cacheDir)) return true
    }
    return false
  }

  async #updateImporters(module: Module, changes: Map<string, boolean>): Promise<void> {
    const version = module.lastHMRTimestamp
    for (const importer of await staleImporters(this.#environment, module, changes)) {
      const key = `${module.url} ${importer.url}`
      const versions = this.#handOns.get(key) ?? new Set()
      // Each open page reports.
      if (versions.has(version)) continue
      this.#handOns.set(key, versions.add(version))
      if (versions.size > MAX_HAND_ONS) return this.#reload()
      this.#runAgain(importer)
    }
  }
}
