/** Markup that is safe to send. Make it with `html`; `String(markup)` gives the text. */
export class Html {
  readonly #markup: string
  readonly #pieces: readonly string[] | undefined

  /** Takes the markup on trust. */
  constructor(markup: string, pieces?: readonly string[]) {
    this.#markup = markup
    this.#pieces = pieces
  }

  /** The same text in pieces. A large page is sent faster so, since it is then never copied into one string. */
  pieces(): readonly string[] {
    return this.#pieces ?? [this.#markup]
  }

  toString(): string {
    return this.#markup
  }
}

/** What a template takes. Between tags, `null`, `undefined` and booleans give nothing, so `${ok && html`…`}` works. */
export type Renderable = Html | string | number | boolean | null | undefined | readonly Renderable[]

const SPECIAL = /[&<>"']/
/** By character code. */
const ENTITIES = Array.from({ length: 63 }, () => "")
for (const [character, entity] of Object.entries({
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
})) {
  ENTITIES[character.charCodeAt(0)] = entity
}

/** Makes text safe between tags and inside a quoted attribute. */
export function escapeHtml(text: string): string {
  if (typeof text !== "string") return escapeHtml(String(text))
  // A loop is faster than an expression for a short text, and than `replace` with a function for any.
  if (text.length > 16 && !SPECIAL.test(text)) return text
  let escaped = ""
  let done = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    const entity = code < ENTITIES.length && ENTITIES[code]
    if (!entity) continue
    escaped += text.slice(done, index) + entity
    done = index + 1
  }
  return done ? escaped + text.slice(done) : text
}

/** Marks a string as markup, without escaping it. Never pass it text that a user wrote. */
export function raw(markup: string): Html {
  return new Html(markup)
}

/** Whether someone has vouched for it as it is. */
export const isRaw = (markup: Html): boolean => markup.constructor === Html

/** For markup that is kept and used often. A string that was added up is a tree of its parts until it is searched. */
export function compact<Markup extends Html>(markup: Markup): Markup {
  SPECIAL.test(markup.toString())
  return markup
}
