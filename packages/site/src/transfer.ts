import type { SpreadsheetReport, User } from "@quoin/core"
import { Archives, dataOf, type Engine } from "@quoin/engine"
import type {
  DjangoMap,
  ImportOptions,
  ImportReport,
  ImportTarget,
  WordPressMapping,
  WordPressOptions,
} from "@quoin/importers"
import type { SpreadsheetOptions, SpreadsheetTarget } from "@quoin/importers/spreadsheets"

const importers = () => import("@quoin/importers")

/** Gets a site in and out. The code for each way is loaded when it is first used. */
export class Transfer {
  readonly #archives: Archives
  readonly #target: () => ImportTarget
  readonly #spreadsheets: () => SpreadsheetTarget
  readonly #mappings: ReadonlyMap<string, WordPressMapping>

  /** @internal */
  constructor(engine: Engine, user: User | undefined, mappings: ReadonlyMap<string, WordPressMapping>) {
    const operations = engine.operations.as(user)
    this.#archives = new Archives(operations, engine, engine)
    this.#mappings = mappings
    this.#target = () => {
      const { site, store } = operations.authorise("site.manage")
      return { site, store, delivery: engine, data: dataOf(engine, user) }
    }
    this.#spreadsheets = () => ({
      site: engine.site,
      data: dataOf(engine, user),
      may: (permission) => !user || operations.policy.allows(user, permission),
      authorise: (permission) => operations.authorise(permission),
    })
  }

  /** Writes the site, as it is at one moment, into one archive. A `backup` has the credentials and the secret too. */
  export(file: string, { backup = false } = {}): Promise<{ documents: number; files: number; warnings: string[] }> {
    return this.#archives.export(file, { backup })
  }

  /** Restores an archive, whole or not at all. Without `replace`, the site must be empty. */
  import(file: string, { replace = false } = {}): Promise<{ documents: number; files: number; backup: boolean }> {
    return this.#archives.import(file, { replace })
  }

  /** Posts go under the page with the slug `blog`, or into a `collection`. */
  async importWordPress(file: string, options: Omit<WordPressOptions, "mappings"> = {}): Promise<ImportReport> {
    return (await importers()).importWordPress(this.#target(), file, { ...options, mappings: this.#mappings })
  }

  /**
   * Reads a CSV or xlsx file, given by its path or its bytes. All rows are stored or none: any problem throws a `Refusal`,
   * except in a dry run, whose report has them.
   */
  async importSpreadsheet(file: string | Uint8Array, options: SpreadsheetOptions): Promise<SpreadsheetReport> {
    const { importSpreadsheet } = await import("@quoin/importers/spreadsheets")
    return importSpreadsheet(this.#spreadsheets(), file, options)
  }

  /** Reads the JSON of `dumpdata`. */
  async importDjango(file: string, map: DjangoMap, options: ImportOptions = {}): Promise<ImportReport> {
    return (await importers()).importDjango(this.#target(), file, map, options)
  }

  /** How many rows each model has in such a file, and a map to start from. */
  async surveyDjango(file: string): Promise<{ models: Record<string, number>; map: DjangoMap }> {
    return (await importers()).surveyDjango(this.#target().site, file)
  }
}
