// A site's words may translate a sentence that counts in two parts, such as "Enter at most {0}" and "{0} characters".
import type { Words } from "../i18n.ts"

/** Sentences that end in an amount, and the amounts that they take. */
const FRAGMENTS: readonly (readonly [sentences: readonly string[], amounts: readonly string[]])[] = [
  [
    ["Enter at least {0}", "Enter at most {0}"],
    ["1 character", "{0} characters"],
  ],
  [
    ["Add at least {0}", "Keep at most {0}"],
    ["1 item", "{0} items"],
  ],
  [
    ["Fill in at least {0}", "Fill in at most {0}"],
    ["1 field", "{0} fields"],
  ],
  [
    ["“{0}” needs at least {1}", "“{0}” can hold at most {1}"],
    ["1 block", "{0} blocks"],
  ],
  [
    ["A page needs at least {0}", "A page can hold at most {0}"],
    ["1 “{0}” block", "{0} “{1}” blocks"],
  ],
]

/** Adds the whole sentences that such parts make up, since messages are looked up by those. */
export function withWholeSentences(words: Words): Words {
  const whole = { ...words }
  for (const [sentences, amounts] of FRAGMENTS) {
    for (const sentence of sentences) {
      const position = sentence.endsWith("{1}") ? 1 : 0
      for (const amount of amounts) {
        if (!words[sentence] || !words[amount]) continue
        whole[join(sentence, amount, position)] = join(words[sentence], words[amount], position)
      }
    }
  }
  return whole
}

function join(sentence: string, amount: string, position: number): string {
  const renumbered = amount.replace(/\{(\d)\}/g, (_, index) => `{${Number(index) + position}}`)
  return sentence.replace(`{${position}}`, () => renumbered)
}
