// The language that the elements of a page speak. Set it before they are first drawn.
import type { Message, Problem } from "@quoin/core"
import { stockWords, Translator, translatableOf, type Words } from "@quoin/core/words"

let translator = new Translator()

/** Marks a text of the interface, and translates it. */
export const t = (parts: TemplateStringsArray, ...values: readonly unknown[]): string => translator.t(parts, ...values)

/** Translates a name that is data, such as the title of a plugin or a field. */
export const word = (english: string): string => translator.word(english)

/** Translates a message from a validator or a server. */
export const message = (english: string | Message): string => translator.message(english)

/** What a problem says, translated. */
export const problemText = ({ detail, i18n }: Pick<Problem, "detail" | "i18n">): string => message(i18n ?? detail)

/** The message of whatever was thrown, translated. */
export const errorText = (error: unknown): string => message(translatableOf(error))

/** For numbers and dates: the browser's own locale, unless the elements have been set to another language than English. */
export function locale(): string {
  const { language } = translator
  const own = [navigator.language, ...navigator.languages].filter(isLocale)
  return own.find((tag) => language === "en" || tag.startsWith(language.slice(0, 2))) ?? language
}

/** A browser may pass on what the system says, such as `C` or `en_US.UTF-8`, and `Intl` throws at that. */
function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0
  } catch {
    return false
  }
}

export function speak(language: string, words: Words): void {
  translator = new Translator(language, words)
}

/**
 * Has the elements speak German (`de`), French (`fr`), or any language that `words` has translations in, by their English
 * text. Await it before the elements are made; one that is there already is drawn again only as it changes.
 */
export async function useLanguage(language: string, words?: Words): Promise<void> {
  const all = { ...(await stockWords(language)), ...words }
  speak(Object.keys(all).length ? language : "en", all)
}
