// This package stands alone, so it has its own copy of the form in which `@quoin/core` translates messages.

/** A sentence before its values have been put in. `template` is English, with `{0}`, `{1}` and so on in their place. */
export interface Message {
  readonly template: string
  readonly values: readonly (string | number)[]
}

export function msg(parts: readonly string[], ...values: Message["values"]): Message {
  const template = parts.reduce((text, part, index) => `${text}{${index - 1}}${part}`)
  return { template, values }
}

export function inEnglish({ template, values }: Message): string {
  return template.replace(/\{(\d)\}/g, (placeholder, index) => String(values[index] ?? placeholder))
}
