/**
 * A sentence before its values have been put in, so that it can be translated wherever it is shown. It is plain JSON.
 * `template` is English, with `{0}`, `{1}` and so on in place of the values.
 */
export interface Message {
  readonly template: string
  /** A text is put in as it is, and a message is translated first. */
  readonly values: readonly (string | number | Message)[]
}

/**
 * Translations by their English text. `{0}`, `{1}` and so on stand for what is put in, and `{^0}` in a translation gives
 * that a capital.
 */
export type Words = { readonly [english: string]: string }

/** Makes a message of a template literal, as in msg`Enter at most ${limit} characters`. */
export function msg(parts: readonly string[], ...values: Message["values"]): Message {
  const template = parts.reduce((text, part, index) => `${text}{${index - 1}}${part}`)
  return { template, values }
}

/** A name from the site's code, such as the title of a plugin. As a value it is translated, which a plain text is not. */
export function term(name: string): Message {
  return { template: name, values: [] }
}

export function inEnglish(message: string | Message): string {
  if (typeof message === "string") return message
  return message.template.replace(/\{(\d)\}/g, (placeholder, index) => {
    const value = message.values[index] ?? placeholder
    return typeof value === "number" ? String(value) : inEnglish(value)
  })
}

/** The members that say what a problem is. A sentence without values is its own template. */
export function described(message: string | Message): { detail: string; i18n?: Message } {
  const detail = inEnglish(message)
  return typeof message === "string" || !message.values.length ? { detail } : { detail, i18n: message }
}
