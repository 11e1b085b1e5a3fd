// A comment is plain text. Whom it mentions is read from the names and addresses in it that follow an “@”.
import type { Person } from "@quoin/core/comments"
import { foldText } from "@quoin/core/words"

const LETTER = /[\p{L}\p{N}]/u
const SUGGESTIONS = 6

/** What follows the “@”: the name, unless someone else has it too. */
export function handleOf({ name, email }: Person, people: readonly Person[]): string {
  const isUnique = name && !people.some((other) => other.name === name && other.email !== email)
  return isUnique ? name : email
}

/** A text in pieces. Those that are a mention have their person. */
export function splitMentions(text: string, people: readonly Person[]): { text: string; person?: Person }[] {
  const handles = people.flatMap((person) =>
    [handleOf(person, people), person.email].map((handle) => ({ person, text: `@${handle}` })),
  )
  // “@Ann Lee” is not a mention of Ann.
  handles.sort((a, b) => b.text.length - a.text.length)
  const pieces: { text: string; person?: Person }[] = []
  let done = 0
  for (let at = text.indexOf("@"); at >= 0; at = text.indexOf("@", Math.max(at + 1, done))) {
    if (LETTER.test(text.charAt(at - 1))) continue
    const mention = handles.find(
      (one) => text.startsWith(one.text, at) && !LETTER.test(text.charAt(at + one.text.length)),
    )
    if (!mention) continue
    pieces.push({ text: text.slice(done, at) }, mention)
    done = at + mention.text.length
  }
  return [...pieces, { text: text.slice(done) }]
}

/** Where the mention starts that is being typed at the end of a text, if one is. */
export function mentionStart(text: string): number | undefined {
  const at = text.lastIndexOf("@")
  const isOpen = at >= 0 && !LETTER.test(text.charAt(at - 1)) && !/^ |\n/.test(text.slice(at + 1))
  return isOpen ? at : undefined
}

/** Those with a part of their name, or an address, that starts with what was typed. */
export function suggest(typed: string, people: readonly Person[]): Person[] {
  const query = ` ${foldText(typed)}`
  return people.filter(({ name = "", email }) => foldText(` ${name} ${email}`).includes(query)).slice(0, SUGGESTIONS)
}
