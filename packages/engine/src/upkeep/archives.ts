import type { Delivery } from "../delivery/view.ts"
import type { Operations } from "../operations/operation.ts"

/** Writes and restores whole sites. The code for each is loaded when it is first used. */
export class Archives {
  readonly #operations: Operations
  readonly #files: Delivery
  readonly #home: { readonly folder: string; readonly secret: string }

  constructor(operations: Operations, files: Delivery, home: { readonly folder: string; readonly secret: string }) {
    this.#operations = operations
    this.#files = files
    this.#home = home
  }

  /** Writes the site, as it is at one moment, into one archive. A `backup` has the credentials and the secret too. */
  async export(
    file: string,
    { backup = false } = {},
  ): Promise<{ documents: number; files: number; warnings: string[] }> {
    this.#operations.authorise("site.manage")
    const { writeArchive } = await import("./archive-writing.ts")
    return writeArchive(this.#files, file, backup ? this.#home.secret : undefined)
  }

  /** Restores an archive, whole or not at all. Without `replace`, the site must be empty. */
  async import(file: string, { replace = false } = {}): Promise<{ documents: number; files: number; backup: boolean }> {
    const operation = this.#operations.authorise("site.manage")
    const { readArchive } = await import("./archive-reading.ts")
    return readArchive(operation, this.#files, this.#home.folder, file, replace)
  }
}
