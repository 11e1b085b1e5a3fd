import { createHash } from "node:crypto"
import { readdirSync, readFileSync } from "node:fs"
import { browserFolder } from "@quoin/admin"
import { validatorsModule } from "@quoin/core/compile"
import type { Site } from "@quoin/site"
import type { Request, Response } from "express"
import { Compressible } from "../compression.ts"

/** The admin's scripts and the site's validators and widgets. Each has a hash in its name, and is compressed once. */
export class Assets {
  /** The scripts that a screen loads at once, entry first, and those that it may need later. */
  readonly scripts: Record<"first" | "later", readonly string[]> = JSON.parse(
    readFileSync(new URL("scripts.json", browserFolder), "utf8"),
  )
  readonly validators: string
  readonly widgets: readonly (readonly [format: string, file: string])[]
  readonly #files = new Map<string, Compressible>()

  constructor({ plugins, shapes, registry }: Site) {
    for (const name of readdirSync(browserFolder).filter((name) => name.endsWith(".js"))) {
      this.#files.set(name, new Compressible(readFileSync(new URL(name, browserFolder))))
    }
    this.validators = this.#add("validators", Buffer.from(validatorsModule([...plugins.values(), ...shapes.values()])))
    this.widgets = [...registry.byName("widgets")].map(([format, file]) => [
      format,
      this.#add("widget", readFileSync(file)),
    ])
  }

  #add(kind: string, plain: Buffer): string {
    const name = `${kind}-${createHash("sha256").update(plain).digest("hex").slice(0, 12)}.js`
    this.#files.set(name, new Compressible(plain))
    return name
  }

  /** Tells whether there is such a file. */
  send(name: string, request: Request, response: Response): boolean {
    const file = this.#files.get(name)
    if (!file) return false
    response.type("js").vary("Accept-Encoding").set("Cache-Control", "private, max-age=31536000, immutable")
    file.send(request, response)
    return true
  }
}
