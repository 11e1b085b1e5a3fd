// The words of the interface in other languages. For Quoin's own packages; not part of the public interface.
import { inEnglish, type Message } from "./i18n.ts"
import { own } from "./json.ts"

export { translatableOf } from "./errors.ts"
export { described, inEnglish } from "./i18n.ts"

/**
 * Translations by their English text. `{0}`, `{1}` and so on stand for what is put in, and `{^0}` in a translation gives
 * that a capital.
 */
export type Words = { readonly [english: string]: string }

const STOCK: Record<string, () => Promise<{ words: Words }>> = {
  de: () => import("./words/de.ts"),
  fr: () => import("./words/fr.ts"),
}

export const STOCK_LANGUAGES: readonly string[] = ["en", ...Object.keys(STOCK)]

/** The words that come with Quoin for a language such as `de` or `de-CH`; none for English or an unknown one. */
export async function stockWords(language: string): Promise<Words> {
  return (await own(STOCK, language.toLowerCase().split("-")[0] as string)?.())?.words ?? {}
}

const capital = (text: string) => text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())

const names = new Map<string, string>()

/** What a language calls itself. */
export function languageName(code: string): string {
  try {
    if (!names.has(code)) names.set(code, capital(new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code))
    return names.get(code) as string
  } catch {
    return code
  }
}

/** Turns English texts into those of one language. What it has no words for stays English. */
export class Translator {
  #patterns: (readonly [RegExp, string])[] | undefined

  constructor(
    readonly language = "en",
    readonly words: Words = {},
  ) {}

  /** For a template literal. */
  readonly t = (parts: readonly string[], ...values: readonly unknown[]): string => {
    const english = parts.reduce((text, part, index) => `${text}{${index - 1}}${part}`)
    const shown = values.map((value) =>
      typeof value === "number" ? value.toLocaleString(this.language) : String(value),
    )
    return fill(own(this.words, english) ?? english, shown)
  }

  /** For a name that is data, such as the title of a plugin or a field. */
  readonly word = (english: string): string => own(this.words, english) ?? english

  /**
   * For a finished message, such as one from a validator or the server. Those are English wherever they are made, so that
   * they can be compared, and are recognised here by their pattern.
   */
  readonly message = (message: string | Message): string => {
    const english = inEnglish(message)
    return this.#recognise(english) ?? english
  }

  #recognise(text: string, depth = 0): string | undefined {
    const exact = own(this.words, text) ?? (depth ? own(this.words, capital(text)) : undefined)
    if (exact || text.length > 2000 || depth > 3) return exact
    // The longest first, since a short pattern may fit the message of a longer one.
    this.#patterns ??= Object.entries(this.words)
      .filter(([english]) => english.includes("{0}"))
      .sort(([a], [b]) => b.length - a.length)
      .map(([english, translation]) => {
        const source = english.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\{\d\}/g, "(.+?)")
        return [new RegExp(`^${source}(\\.?)$`, "s"), translation] as const
      })
    const sentence = text.endsWith(".") && own(this.words, text.slice(0, -1))
    if (sentence) return `${sentence}.`
    for (const [pattern, translation] of this.#patterns) {
      const parts = pattern.exec(text)?.slice(1)
      if (!parts) continue
      const stop = parts.pop()
      // What is in quotes is a name, and may be anyone's.
      const inner = (part: string) =>
        text.includes(`“${part}”`) ? this.word(part) : (this.#recognise(part, depth + 1) ?? part)
      return fill(translation, parts.map(inner)) + stop
    }
    return undefined
  }
}

function fill(text: string, values: readonly string[]): string {
  return text.replace(/\{(\^?)(\d)\}/g, (_, up, index) => (up ? capital(values[index] ?? "") : (values[index] ?? "")))
}
