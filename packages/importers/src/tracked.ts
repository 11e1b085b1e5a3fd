import type { JsonObject } from "@quoin/core"

/** Values of the source that note which of them have been read, so that the rest can be reported. */
export class Tracked<Value = unknown> extends Map<string, Value> {
  readonly #read = new Set<string>()

  static of(values: JsonObject): Tracked {
    return new Tracked(Object.entries(values))
  }

  override get(name: string): Value | undefined {
    this.#read.add(name)
    return super.get(name)
  }

  /** For a look that does not bring the value into the new site. */
  peek(name: string): Value | undefined {
    return super.get(name)
  }

  /** The first of these that has a value. Those behind it stay unread. */
  first(...names: readonly string[]): Value | undefined {
    const name = names.find((one) => !isEmpty(this.peek(one)))
    return name === undefined ? undefined : this.get(name)
  }

  /** The names that have a value which nothing has read. */
  unread(): string[] {
    return [...this.keys()].filter((name) => !this.#read.has(name) && !isEmpty(this.peek(name)))
  }

  /** The values as an object, which notes reads in the same way. */
  asObject(): JsonObject {
    const getters = [...this.keys()].map((name) => {
      const set = (value: Value) => void this.set(name, value)
      return [name, { enumerable: true, configurable: true, get: () => this.get(name), set }]
    })
    return Object.defineProperties({}, Object.fromEntries(getters))
  }
}

export function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((item) => item === "")
  if (typeof value === "object") return !Object.keys(value ?? {}).length
  return value === undefined || value === ""
}
