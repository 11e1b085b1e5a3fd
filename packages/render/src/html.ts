import { BETWEEN_TAGS, type Commented } from "./comments.ts"
import { Hole } from "./holes.ts"
import { escapeHtml, Html, isRaw, type Renderable } from "./markup.ts"
import { takesImage } from "./names.ts"
import type { State } from "./tokenizer.ts"

/** From about here on, the engine asks the system for fresh memory for a string. */
const LARGE = 64_000

/**
 * Builds markup, escaping every value that is not markup already. A URL that would run script becomes `#`, and text in
 * a place where escaping cannot make it safe is an error. A template within another is judged by where it ends up.
 *
 * @example
 * html`<ul>${links.map(({ url, title }) => html`<li><a href="${url}">${title}</a></li>`)}</ul>`
 */
export function html(parts: TemplateStringsArray, ...values: readonly Renderable[]): Html {
  return fromTemplate(parts, values)
}

const ALONE = ["", ""]

export function toHtml(value: Renderable): Html {
  return value instanceof Html ? value : fromTemplate(ALONE, [value])
}

/** For JSX, whose writer cannot choose the quotes: code in an attribute, with its own quotes escaped. */
export function asAttributeValue(element: string, attribute: string, value: Renderable): Renderable {
  const hole = Hole.TEXT.after(`<${element} ${attribute}="`)
  if (hole.kind !== "code") return value
  return new Html(escapeQuotes(new Writer(hole.sealed(), true).template(ALONE, [value])))
}

export function fromTemplate(parts: readonly string[], values: readonly Renderable[]): Html {
  const writer = new Writer(Hole.TEXT, false)
  const markup = writer.template(parts, values)
  const pieces = markup.length < LARGE ? undefined : new Writer(Hole.TEXT, false).pieces(parts, values)
  return new Template(markup, pieces, parts, values, writer.hole)
}

/** Its markup is right between tags. It keeps what it was made of, to be written again for any other place. */
class Template extends Html {
  readonly #parts: readonly string[]
  readonly #values: readonly Renderable[]
  readonly #end: Hole

  constructor(
    markup: string,
    pieces: readonly string[] | undefined,
    parts: readonly string[],
    values: readonly Renderable[],
    end: Hole,
  ) {
    super(markup, pieces)
    this.#parts = parts
    this.#values = values
    this.#end = end
  }

  get end(): Hole {
    return this.#end
  }

  writeWith(writer: Writer): string {
    return writer.template(this.#parts, this.#values)
  }
}

/** Writes templates, and follows where in the page it is. */
class Writer {
  /** The attribute that it is in was opened by a value, and so may be closed by one. */
  #isValueOpened = false
  #parts: readonly string[] = ALONE
  #values: readonly Renderable[] = ALONE

  constructor(
    public hole: Hole,
    private readonly isNested: boolean,
  ) {}

  template(parts: readonly string[], values: readonly Renderable[]): string {
    this.#parts = parts
    this.#values = values
    let markup = this.#fixed(parts[0] as string)
    for (let i = 0; i < values.length; i++) {
      markup += this.#value(values[i], parts[i] as string) + this.#fixed(parts[i + 1] as string)
    }
    return markup
  }

  /** The same text, with short stretches joined. */
  pieces(parts: readonly string[], values: readonly Renderable[]): string[] {
    this.#parts = parts
    this.#values = values
    const pieces = [""]
    const add = (piece: string) => {
      if ((pieces.at(-1) as string).length + piece.length < LARGE / 2) pieces[pieces.length - 1] += piece
      else pieces.push(piece)
    }
    const addValue = (value: Renderable, before: string) => {
      if (Array.isArray(value)) {
        for (const item of value) addValue(item, before)
        return
      }
      const isUnchanged = value instanceof Html && this.hole.kind === "text"
      const markup = this.#value(value, before)
      for (const piece of isUnchanged ? value.pieces() : [markup]) add(piece)
    }
    for (const [index, part] of parts.entries()) {
      add(this.#fixed(part))
      addValue(values[index], part)
    }
    return pieces
  }

  #fixed(part: string): string {
    this.hole = this.hole.after(part)
    if (this.#isValueOpened && !this.hole.state.quote) this.#isValueOpened = false
    return part
  }

  /** `before` is the fixed part in front of the value. */
  #value(value: Renderable, before: string): string {
    if (typeof value === "string") return this.#text(value, before)
    if (value instanceof Html) return this.#markup(value)
    if (typeof value === "number") return this.#trusted(String(value))
    if (value === null || value === undefined) return this.#text("", before)
    if (typeof value === "boolean") {
      const isSpelled = !this.isNested && (this.hole.kind === "attribute" || this.hole.kind === "url")
      return this.#text(isSpelled ? String(value) : "", before)
    }
    if (Array.isArray(value)) {
      let markup = ""
      for (const item of value) markup += this.#value(item, before)
      return markup
    }
    if (value instanceof Promise) throw new TypeError("An html template was given a promise. Await it first.")
    return this.#text(String(value), before)
  }

  #text(text: string, before: string): string {
    const { kind, state } = this.hole
    if (kind === "attribute") return escapeHtml(text)
    // A fragment of a tag may be turned into a string, and then never be seen in its place.
    if (kind === "text")
      return mayRunScript(text) && URL_FRAGMENT.test(before) && runsScript(text, true) ? "#" : escapeHtml(text)
    if (kind === "url") return this.#url(text)
    if (kind === "comment") return this.#trusted(escapeHtml(text))
    // Nothing, or a space and the next attribute, may follow a value that is complete.
    const isBehindValue = state.mode === "value" && (!text || text.startsWith(" "))
    if (kind === "unquoted" && !isBehindValue) {
      throw new TypeError(
        `The attribute "${state.attribute}" has a value without quotes in an html template. Put it in quotes.`,
      )
    }
    if (!text) return text
    if (kind === "code") throw textInCode(state)
    if (!/^[\w\s-]*$/.test(text)) throw textInTag(state)
    if (state.mode === "tag name") this.hole = this.hole.namedByText(this.#closes(text))
    return this.#trusted(text)
  }

  /** Whether the template has an end tag with this text for its name. */
  #closes(name: string): boolean {
    return this.#values.some((value, index) => value === name && this.#parts[index]?.endsWith("</"))
  }

  #url(text: string): string {
    const { hole } = this
    const { start = "", element, attribute } = hole.state
    if (!text) return text
    const markup = escapeHtml(text)
    if (!start && !mayRunScript(text)) {
      this.#fixed("#")
      return markup
    }
    // After a `data:` that the template has written itself, only the types that hold script are refused.
    const next = hole.afterValue(markup)
    const isImage = takesImage(element, attribute)
    if (next.kind === "code" || (!start.includes(":") && runsScript(start + text, isImage))) return this.#fixed("#")
    this.hole = next
    return markup
  }

  #trusted(markup: string): string {
    const { kind } = this.hole
    if (kind !== "text" && kind !== "attribute") this.hole = this.hole.afterValue(markup)
    return markup
  }

  #markup(value: Html): string {
    const { kind, state } = this.hole
    if (kind === "text") {
      if (value instanceof Template && value.end !== this.hole) this.#moveTo(value.end)
      return (value as Commented)[BETWEEN_TAGS] ?? value.toString()
    }
    if (kind === "comment") return this.#trusted(value.toString())
    const isEnclosed = (kind === "attribute" || kind === "url") && !this.#isValueOpened
    if (isEnclosed && kind === "attribute") return escapeQuotes(value.toString())
    // Rich text is markup, but made of what users wrote.
    if (!(value instanceof Template || isRaw(value))) return this.#text(value.toString(), "")

    const writer = new Writer(isEnclosed ? this.hole.sealed() : this.hole, true)
    const markup = value instanceof Template ? value.writeWith(writer) : value.toString()
    if (isEnclosed) return this.#trusted(escapeQuotes(markup))
    const end = value instanceof Template ? writer.hole : this.hole.afterValue(markup)
    if (state.quote && end.state.quote) this.hole = end
    else this.#moveTo(end)
    return markup
  }

  #moveTo(hole: Hole): void {
    this.hole = hole
    this.#isValueOpened = Boolean(hole.state.quote)
  }
}

const [J, V, D] = [..."jvd"].map((letter) => letter.charCodeAt(0))
// Trusted: it reads the fixed parts of a template, never its values.
const URL_FRAGMENT = /(?:^|[\s:])(?:href|src|action|formaction|data|poster)\s*=\s*["']\s*$/i

/** A quick look at the first character, which rules out most texts. */
function mayRunScript(url: string): boolean {
  const first = url.charCodeAt(0)
  const lower = first | 32
  return first <= 32 || lower === J || lower === V || lower === D
}

function runsScript(url: string, isImage: boolean): boolean {
  const read = url.replace(/^[\0- ]+|[\t\n\r]/g, "")
  return /^(?:javascript|vbscript|data):/i.test(read) && !(isImage && /^data:image\//i.test(read))
}

const escapeQuotes = (markup: string) => markup.replace(/["']/g, escapeHtml)

function textInCode({ element, attribute }: State): TypeError {
  const place = attribute ? `the attribute "${attribute}" of <${element}>` : `<${element}>`
  return new TypeError(
    `An html template was given text inside a script, style or event handler, or in a URL that holds a script: in ${place}. Pass it in a data attribute. Code of your own goes in raw().`,
  )
}

function textInTag({ mode, element }: State): TypeError {
  const advice =
    mode === "tag name"
      ? `as the name after "<${element}". Write "&lt;" if no tag is meant`
      : `in <${element}>. Put it in a quoted attribute`
  return new TypeError(`An html template was given text inside a tag, ${advice}.`)
}
