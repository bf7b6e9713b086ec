import { existsSync } from 'node:fs'
import type { DevEnvironment, EnvironmentModuleNode as Module, HotUpdateOptions } from 'vite'
import { isStyleSheet } from '../transform/module-ids.ts'
import { modulesMendedBy } from './broken-imports.ts'
import type { RunReport } from './client/vite.ts'
import { MAX_HAND_ONS, type Changes } from './freshness.ts'
import { outdatedImporters } from './importers.ts'
import { isJSXModule, jsxModuleUrl, wholeModuleId } from './jsx-module.ts'
import { bundledGraph, servedGraph, type Bundle } from './module-graphs.ts'
import type { Version } from './versions.ts'

/** Decides, for one environment, which kind of update an edit gets. */
export class HotServer {
  /** The last version of each module that has hot code. */
  readonly #versions = new Map<string, Version>()
  /** Modules that a client has asked for and not got. */
  readonly #unserved = new Set<string>()
  /** Modules whose last update has failed in a client. The fault may lie in any other file. */
  readonly #failed = new Set<Module>()
  /** When each module updated each importer, since the last edit. */
  readonly #handOns = new Map<string, Set<number>>()
  readonly #environment: DevEnvironment
  /** Set under `experimental.bundledDev`. The bundler then reruns each edited module itself. */
  bundle: Bundle | undefined

  constructor(environment: DevEnvironment) {
    this.#environment = environment
    const { hot, moduleGraph } = environment
    const onModule = (event: string, listener: (module: Module) => unknown): void =>
      hot.on(event, (id: string) => {
        const module = moduleGraph.getModuleById(id)
        if (module) listener(module)
      })
    onModule('vue3-jsx:cannot-swap', (module) => this.#runAgain(module))
    onModule('vue3-jsx:failed', (module) => this.#failed.add(module))
    // A client that loads now never starts such a module, and so could not take its update.
    hot.on('connection', () => this.#failed.clear())
    hot.on('vue3-jsx:ran-again', async (report: RunReport, client) => {
      await this.#followUp(report).catch(() => this.#reload())
      client.send('vue3-jsx:followed-up', {})
    })
  }

  /** The id of a module that has hot code. */
  get firstModule(): string | undefined {
    return this.#versions.keys().next().value
  }

  versionOf(id: string): Version | undefined {
    return this.#versions.get(wholeModuleId(id))
  }

  noteVersion(id: string, version: Version | undefined): void {
    this.#unserved.delete(id)
    if (version) this.#versions.set(id, version)
  }

  noteFailure(id: string): void {
    this.#unserved.add(id)
  }

  /** Takes care of the edits that reach hot code. Returns the other modules. */
  async update(edit: HotUpdateOptions): Promise<Module[]> {
    const edited = edit.modules.filter(({ id }) => !isJSXModule(id))
    if (edit.type !== 'update') return edited
    const rest = new Set<Module>()
    this.#handOns.clear()
    for (const module of edited) {
      const isTaken = await this.#take(module, edit)
      // Tailwind reads the file. Before Vite 7, that makes the style sheet an importer of its module.
      const sheets = [...module.importers].filter(({ url }) => isStyleSheet(url))
      for (const left of isTaken ? sheets : [module]) rest.add(left)
    }
    if (edited.length === 0) return []
    for (const module of this.#failed) {
      if (existsSync(module.file!)) this.#runAgain(module)
      else this.#failed.delete(module)
    }
    return [...rest]
  }

  async #take(module: Module, { read, timestamp }: HotUpdateOptions): Promise<boolean> {
    const before = this.#versions.get(module.id!)
    const wasUnserved = this.#unserved.has(module.id!)
    // It lets the client drop an error overlay, or reload if it is broken.
    if (before || wasUnserved) this.#environment.hot.send({ type: 'update', updates: [] })
    const after = before || wasUnserved ? await this.#compileAgain(module, read) : undefined
    if (!wasUnserved && !after && this.#boundariesOf(module).length === 0) return false
    if (wasUnserved || (before && after && (await this.#mendsDeadClient(module, before, after)))) {
      this.#reload()
    } else if (after && after.skeleton === before?.skeleton && module.url.startsWith('/')) {
      this.#swap(module, timestamp)
    } else this.#runAgain(module)
    return true
  }

  async #compileAgain(
    module: Module,
    read: HotUpdateOptions['read'],
  ): Promise<Version | undefined> {
    const wasUnserved = this.#unserved.has(module.id!)
    // It waits for an editor that has emptied the file to fill it.
    await read()
    this.#environment.moduleGraph.invalidateModule(module)
    try {
      await this.#environment.transformRequest(module.url)
    } catch (error) {
      // No client has asked for this version.
      if (!wasUnserved) this.#unserved.delete(module.id!)
      throw error
    }
    return this.#versions.get(module.id!)
  }

  async #mendsDeadClient(module: Module, before: Version, after: Version): Promise<boolean> {
    if (before.skeleton === after.skeleton) return false
    const mended = await modulesMendedBy(this.#environment, module, before, after).catch(() => [])
    return mended.some((item) => !this.#failed.has(item))
  }

  #swap(module: Module, timestamp: number): void {
    const { hot, moduleGraph, config, logger } = this.#environment
    for (const form of moduleGraph.getModulesByFile(module.file!) ?? []) {
      if (isJSXModule(form.id)) moduleGraph.invalidateModule(form)
    }
    const url = config.base + jsxModuleUrl(module.url).slice(1).replace('?', `?t=${timestamp}&`)
    hot.send('vue3-jsx:swap', { id: module.id, url })
    logger.info(`jsx update ${module.url}`, { timestamp: true })
  }

  /** The modules with hot code at which an update of this one stops. */
  #boundariesOf(module: Module): Module[] {
    const reached = new Set([module])
    for (const { isSelfAccepting, importers } of reached) {
      if (!isSelfAccepting) for (const importer of importers) reached.add(importer)
    }
    return [...reached].filter(
      ({ id, isSelfAccepting }) => isSelfAccepting && this.#versions.has(id!),
    )
  }

  /**
   * Runs a module again, with the importers beyond its boundaries hidden from Vite. It would give
   * them a new address too, so a route in a cycle would import a second copy of the router.
   */
  #runAgain(module: Module): void {
    this.#environment.moduleGraph.invalidateModule(module)
    const hidden = new Map(this.#boundariesOf(module).map((item) => [item, item.importers]))
    for (const boundary of hidden.keys()) {
      this.#failed.delete(boundary)
      boundary.importers = new Set()
    }
    this.#failed.delete(module)
    void this.#environment.reloadModule(module)
    for (const [boundary, importers] of hidden) boundary.importers = importers
  }

  #reload(): void {
    this.#environment.hot.send({ type: 'full-reload' })
  }

  async #followUp({ id, changes, actsOn }: RunReport): Promise<void> {
    const module = this.#environment.moduleGraph.getModuleById(id)
    if (await this.#actsOnProject(id, actsOn)) this.#reload()
    else if (this.bundle) {
      // The bundler cannot be asked to rerun one importer.
      const found = await outdatedImporters(bundledGraph(this.bundle), id, new Map(changes))
      if (found.stale.length + found.barrels.length > 0) this.#reload()
    } else if (module) await this.#updateImporters(module, new Map(changes))
  }

  /**
   * Whether the module's statements act on the project: `registry.push(item)` must not be done
   * twice, but a package's `use(plugin)` can be.
   */
  async #actsOnProject(id: string, targets: RunReport['actsOn']): Promise<boolean> {
    const { pluginContainer, config } = this.#environment
    for (const target of targets) {
      if (target === true) return true
      const resolving = this.bundle?.resolve(target, id) ?? pluginContainer.resolveId(target, id)
      const file = (await resolving)?.id ?? ''
      if (!file.includes('/node_modules/') && !file.startsWith(config.cacheDir)) return true
    }
    return false
  }

  async #updateImporters(module: Module, changes: Changes): Promise<void> {
    const timestamp = module.lastHMRTimestamp
    const { stale, barrels } = await outdatedImporters(
      servedGraph(this.#environment),
      module,
      changes,
    )
    // Under a new address, the next module to import it gets a new copy.
    for (const barrel of barrels) {
      this.#environment.moduleGraph.invalidateModule(barrel)
      barrel.lastHMRTimestamp = Math.max(barrel.lastHMRTimestamp, timestamp)
    }
    for (const importer of stale) {
      const key = `${module.url} ${importer.url}`
      const timestamps = this.#handOns.get(key) ?? new Set()
      // Each open client reports.
      if (timestamps.has(timestamp)) continue
      this.#handOns.set(key, timestamps.add(timestamp))
      if (timestamps.size > MAX_HAND_ONS) return this.#reload()
      this.#runAgain(importer)
    }
  }
}
