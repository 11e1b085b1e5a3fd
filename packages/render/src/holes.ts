import { IN_TEXT, isCode, isUrlStart, type State, tokenize } from "./tokenizer.ts"

/**
 * - `text`: between tags
 * - `attribute`: in a quoted attribute value; `url` if it decides the scheme of one that is followed or loaded
 * - `tag`: in a tag, outside any value
 * - `unquoted`: in an attribute value without quotes
 * - `code`: in a script, a style sheet, an event handler or a `javascript:` URL, where escaping protects nothing
 */
type Kind = "text" | "comment" | "attribute" | "url" | "tag" | "unquoted" | "code"

/** In characters. Templates are few, but the names that values put into tags need not be. */
const MEMORY = 4_000_000

/** A place in a page where a value may stand. Equal places are one object, which remembers where markup leads from it. */
export class Hole {
  static readonly #all = new Map<string, Hole>()
  static #remembered = 0
  static readonly TEXT: Hole = Hole.#of(IN_TEXT)

  readonly kind: Kind
  readonly #next = new Map<string, Hole>()

  private constructor(readonly state: Readonly<State>) {
    this.kind = kindOf(state)
  }

  /** The place after markup that comes again and again, as the fixed parts of a template do. */
  after(markup: string): Hole {
    return markup ? (this.#next.get(markup) ?? this.#learn(markup)) : this
  }

  /** The same for markup that is not worth remembering. */
  afterValue(markup: string): Hole {
    return markup.length < 20 && this.kind === "tag" ? this.after(markup) : Hole.#of(tokenize(this.state, markup))
  }

  /** The same place in an attribute that no quote can end. */
  sealed(): Hole {
    return Hole.#of({ ...this.state, quote: "\0" })
  }

  /** The same place in the name of an element, which a text is about to add to. */
  namedByText(isClosed: boolean): Hole {
    return Hole.#of({ ...this.state, byText: isClosed ? "closed" : "open" })
  }

  #learn(markup: string): Hole {
    const next = Hole.#of(tokenize(this.state, markup))
    Hole.#count(markup)
    this.#next.set(markup, next)
    return next
  }

  static #of(state: Readonly<State>): Hole {
    const key = JSON.stringify(state)
    const known = Hole.#all.get(key)
    if (known) return known
    const hole = new Hole(state)
    Hole.#count(key)
    Hole.#all.set(key, hole)
    return hole
  }

  static #count(text: string): void {
    Hole.#remembered += text.length + 100
    if (Hole.#remembered < MEMORY) return
    for (const hole of Hole.#all.values()) hole.#next.clear()
    Hole.#all.clear()
    Hole.#all.set(JSON.stringify(IN_TEXT), Hole.TEXT)
    Hole.#remembered = 0
  }
}

function kindOf(state: State): Kind {
  const { mode, quote } = state
  if (mode === "text" || mode === "comment") return mode
  if (mode === "before value" || (mode === "value" && !quote)) return "unquoted"
  if (isCode(state)) return "code"
  if (mode !== "value") return "tag"
  return isUrlStart(state) ? "url" : "attribute"
}
