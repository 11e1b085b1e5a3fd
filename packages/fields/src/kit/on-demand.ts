/** By then the editor is on screen, and few people have reached for a key. */
const DELAY = 1000

/** Runs a step once the page has had time to start. */
export function afterStart(step: () => unknown): void {
  setTimeout(step, DELAY)
}

/** A module that the first key does not need. Once it is here, using it takes no turn of the event loop. */
export class OnDemand<Module> {
  loaded: Module | undefined
  #isPrepared = false

  constructor(private readonly importModule: () => Promise<Module>) {}

  async load(): Promise<Module> {
    this.loaded ??= await this.importModule()
    return this.loaded
  }

  /** Has the module ready before it is likely to be needed. A failure shows when it is. */
  prepare(): void {
    if (!this.#isPrepared) afterStart(() => this.load().catch(() => {}))
    this.#isPrepared = true
  }

  use(step: (module: Module) => void): void {
    if (this.loaded) step(this.loaded)
    else this.load().then(step).catch(reportError)
  }
}
