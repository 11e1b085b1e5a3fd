// The words of the interface in other languages. For Quoin's own packages; not part of the public interface.
import { inEnglish, type Message, msg, type Words } from "./i18n.ts"
import { own } from "./json.ts"
import { withWholeSentences } from "./words/fragments.ts"

export { isEmail, readEmail } from "./email.ts"
export { translatableOf } from "./errors.ts"
export { foldCase, foldText } from "./fold.ts"
export { described, inEnglish, term, type Words } from "./i18n.ts"
export { asciiDigits, halfWidth, normalized } from "./unicode.ts"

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

/** A page's first `toLocaleString` takes some 20 ms, which a small count in these languages can do without. */
function formatNumber(value: number, language: string): string {
  const isPlain =
    Number.isInteger(value) && value >= 0 && value < 1000 && STOCK_LANGUAGES.includes(language.split("-")[0] as string)
  return isPlain ? String(value) : value.toLocaleString(language)
}

/** Turns English texts into those of one language. What it has no words for stays English. */
export class Translator {
  readonly words: Words

  constructor(
    readonly language = "en",
    words: Words = {},
  ) {
    this.words = withWholeSentences(words)
  }

  /** For a template literal. */
  readonly t = (parts: readonly string[], ...values: readonly unknown[]): string => {
    const { template } = msg(parts)
    const shown = values.map((value) =>
      typeof value === "number" ? formatNumber(value, this.language) : String(value),
    )
    return fill(this.word(template), shown)
  }

  /** For a name that is data, such as the title of a plugin or a field. */
  readonly word = (english: string): string => own(this.words, english) ?? english

  /** For a message from a validator or the server. A string is looked up as it is. */
  readonly message = (message: string | Message): string =>
    translateMessage(message, this.language, (english) => this.#sentence(english))

  /** The same message has a full stop on its own, and none below a field. */
  #sentence(english: string): string {
    const exact = own(this.words, english)
    if (exact) return exact
    const unstopped = english.endsWith(".") && own(this.words, english.slice(0, -1))
    return unstopped ? `${unstopped}.` : english
  }
}

/**
 * Translates a message through a function of English texts, which returns those that it does not know unchanged.
 * A message whose template it does not know stays English, with all its values.
 */
export function translateMessage(
  message: string | Message,
  language: string,
  translate: (english: string) => string,
): string {
  function lookUp(english: string): string | undefined {
    const translation = translate(english)
    return translation === english ? undefined : translation
  }

  function translateSentence(sentence: Message): string | undefined {
    // A template of punctuation alone, such as that of a list, suits every language.
    if (!/\p{L}/u.test(sentence.template)) return fillIn(sentence.template, sentence)
    // A translation of the finished sentence is the more specific one.
    const finished = lookUp(inEnglish(sentence))
    if (finished !== undefined) return finished
    const template = lookUp(sentence.template)
    return template && fillIn(template, sentence)
  }

  function fillIn(template: string, { values }: Message): string | undefined {
    const texts = values.map(translateValue)
    return texts.every((text) => text !== undefined) ? fill(template, texts) : undefined
  }

  function translateValue(value: Message["values"][number]): string | undefined {
    if (typeof value === "string") return value
    // A limit may be a year or a tiny fraction, so it is neither grouped nor rounded.
    if (typeof value === "number")
      return value.toLocaleString(language, { useGrouping: false, maximumFractionDigits: 20 })
    if (value.values.length) return translateSentence(value)
    // Within an English sentence, a title may have lost its capital.
    return lookUp(value.template) ?? lookUp(capital(value.template)) ?? value.template
  }

  if (typeof message === "string") return translate(message)
  return translateSentence(message) ?? inEnglish(message)
}

function fill(template: string, values: readonly string[]): string {
  return template.replace(/\{(\^?)(\d)\}/g, (placeholder, caret, index) => {
    const value = values[index] ?? placeholder
    return caret ? capital(value) : value
  })
}
