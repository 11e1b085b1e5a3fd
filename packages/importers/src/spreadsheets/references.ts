import { type JsonSchema, msg, QuoinError } from "@quoin/core"
import { foldText } from "@quoin/core/words"
import { type Data, Refusal } from "@quoin/engine"

type Named = { readonly id: string; readonly names: readonly string[] }

/** Finds pages, entries and files by what people call them: the title, the path or the file's name. */
export class References {
  readonly #known = new Map<string, Promise<string>>()

  constructor(private readonly data: Data) {}

  knows({ format }: JsonSchema): boolean {
    return format === "reference" || format === "image" || format === "file"
  }

  idOf(text: string, schema: JsonSchema): Promise<string> {
    const kind = schema.format === "reference" ? String(schema.to ?? "page") : String(schema.format)
    const key = `${schema.format} ${kind} ${text}`
    const id = this.#known.get(key) ?? this.#find(text, kind, schema.format !== "reference")
    this.#known.set(key, id)
    return id
  }

  async #find(text: string, kind: string, isMedia: boolean): Promise<string> {
    const candidates = await (isMedia ? this.#media(text, kind) : this.#documents(text, kind)).catch(ifRefused)
    const plain = (name: string) => foldText(name).replace(/^\/|\/$/g, "")
    const matches = candidates.filter(({ id, names }) => id === text || names.map(plain).includes(plain(text)))
    const [match, other] = matches
    if (other) throw new QuoinError(msg`There are ${matches.length} called “${text}”. Use the id of the one you mean`)
    if (!match) throw new QuoinError(msg`Nothing that can be chosen here is called “${text}”`)
    return match.id
  }

  async #media(text: string, kind: string): Promise<Named[]> {
    const { media } = this.data
    const { items } = await media.list({ kind: kind as "image" | "file", search: text })
    const byId = await media.get(text).then((item) => [item], ifRefused)
    return [...byId, ...items].map(({ id, name }) => ({ id, names: [name] }))
  }

  async #documents(text: string, kind: string): Promise<Named[]> {
    if (kind === "page") {
      const { items } = await this.data.pages.list({ id: text })
      const pages = items.length ? items : await this.data.pages.search(text)
      return pages.map(({ id, title, path }) => ({ id, names: [title, path] }))
    }
    const entries = this.data.collection(kind)
    for (const query of [{ ids: [text] }, { where: { title: text } }, { search: text }]) {
      const { items } = await entries.find(query)
      if (items.length) return items.map(({ id, title }) => ({ id, names: [title] }))
    }
    return []
  }
}

/** What a user may not see is not there for them. */
function ifRefused(error: unknown): [] {
  if (error instanceof Refusal) return []
  throw error
}
