import { QuoinError } from "@quoin/core"
import type { Contribution, Provides } from "../data.ts"
import type { Extension } from "./extension.ts"

export interface Provided<Value = unknown> {
  /** `PROVIDER/CATEGORY/NAME`. */
  readonly id: string
  readonly provider: string
  readonly name: string
  readonly value: Value
}

const STOCK: (keyof Provides)[] = [
  "plugins",
  "collections",
  "applications",
  "processors",
  "widgets",
  "screens",
  "menuItems",
  "toolbarActions",
  "bulkActions",
  "commands",
  "events",
  "permissions",
  "roles",
  "migrations",
  "words",
  "wordpress",
]
/** In these, two providers may use one name. */
const OPEN = ["events", "migrations", "words"]

/** Who provides what. Whatever does not fit together is thrown here. */
export class Registry {
  readonly #categories = new Map<string, Provided[]>(STOCK.map((category) => [category, []]))

  constructor(
    extensions: readonly Extension[],
    readonly blocked: readonly string[] = [],
  ) {
    const names = new Set<string>()
    for (const extension of extensions) {
      if (typeof extension?.name !== "string" || !extension.provides) {
        throw new QuoinError(
          "An extension is an object with a name and what it provides. If it is a function, call it.",
        )
      }
      if (names.has(extension.name)) throw new QuoinError(`Two extensions are named "${extension.name}".`)
      names.add(extension.name)
      this.#addCategories(extension)
    }
    const offered = extensions.flatMap((extension) => this.#addContributions(extension))
    const stray = blocked.find((id) => !offered.includes(id))
    if (stray)
      throw new QuoinError(`The site blocks "${stray}", which nothing provides. There are: ${this.ids.join(", ")}.`)
  }

  get ids(): string[] {
    return [...this.#categories.values()].flat().map(({ id }) => id)
  }

  of<Category extends keyof Provides>(category: Category): readonly Provided<Contribution<Category>>[] {
    const list = this.#categories.get(category)
    if (!list) throw new QuoinError(`No extension defines the category "${category}".`)
    return list as Provided<Contribution<Category>>[]
  }

  byName<Category extends keyof Provides>(category: Category): Map<string, Contribution<Category>> {
    return new Map(this.of(category).map(({ name, value }) => [name, value]))
  }

  #addCategories({ name, categories = [] }: Extension): void {
    for (const category of categories) {
      if (this.#categories.has(category))
        throw new QuoinError(`"${name}" defines the category "${category}", which exists already.`)
      this.#categories.set(category, [])
    }
  }

  /** Returns the ids of all that it offers, blocked or not. */
  #addContributions({ name: provider, provides }: Extension): string[] {
    return Object.entries(provides).flatMap(([category, all = []]) => {
      const list = this.#categories.get(category)
      if (!list) {
        throw new QuoinError(
          `"${provider}" provides "${category}". The categories are: ${[...this.#categories.keys()].join(", ")}.`,
        )
      }
      return named(all).map(([name, value]) => {
        const id = `${provider}/${category}/${name}`
        if (this.blocked.includes(id)) return id
        const rival =
          !OPEN.includes(category) && list.find((other) => other.name === name && other.provider !== provider)
        if (rival) throw new QuoinError(`"${rival.id}" and "${id}" clash. Leave one out with block: ["${id}"].`)
        list.push({ id, provider, name, value })
        return id
      })
    })
  }
}

function named(all: object): [name: string, value: unknown][] {
  if (!Array.isArray(all)) return Object.entries(all)
  return all.map((one, index) => [String(one?.type ?? one?.name ?? one?.key ?? index + 1), one])
}
