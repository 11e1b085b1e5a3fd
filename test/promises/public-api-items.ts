export interface Marks {
  optional?: boolean
  readonly?: boolean
  deprecated?: boolean
}

/** One promised thing. Its name stays for good; its detail, such as its type, may grow. */
export interface Item extends Marks {
  name: string
  detail?: string
}

/** Two spaces end the name, which may hold single ones. */
function lineOf(item: Item): string {
  const marks = ["optional", "readonly", "deprecated"].filter((mark) => item[mark]).map((mark) => `@${mark}`)
  return [item.name, item.detail, marks.join(" ")].filter(Boolean).join("  ")
}

export const linesOf = (items: Item[]): string[] => [...new Set(items.map(lineOf))].sort()

/** What a route calls its parameter is no promise. */
const comparable = (name: string) => name.replace(/\/:\w+/g, "/:")

export function missingFrom(items: Item[], names: string[]): string[] {
  const present = new Set(items.map(({ name }) => comparable(name)))
  return names.filter((name) => !present.has(comparable(name)))
}
