import { expect, test } from "vitest"
import { mentionStart, splitMentions, suggest } from "./mentions.ts"

const people = [
  { email: "ann@example.com", name: "Ann" },
  { email: "lee@example.com", name: "Ann Lee" },
  { email: "jo1@example.com", name: "Jörg" },
  { email: "jo2@example.com", name: "Jörg" },
]

test.each([
  ["@Ann, and (@Ann Lee)", ["ann", "lee"]],
  ["@Anna and me@Ann", []],
  ["@Jörg is two people, but @jo2@example.com is one", ["jo2"]],
])("%s mentions %j", (text, expected) => {
  const pieces = splitMentions(text, people)
  expect(pieces.map((piece) => piece.text).join("")).toBe(text)
  expect(pieces.flatMap(({ person }) => person?.email.split("@")[0] ?? [])).toEqual(expected)
})

test("people are suggested by any part of their name, but not within an address that is being typed", () => {
  expect(suggest("le", people)).toEqual([people[1]])
  expect(suggest("jorg", people)).toEqual(people.slice(2))
  expect(["Hi @", "Hi @Ann L", "me@exam", "2 @ 3"].map(mentionStart)).toEqual([3, 3, undefined, undefined])
})
