// The folded forms that rows are found by. `refold` makes them anew.
import { unescape as decoded } from "node:querystring"
import { foldCase, foldText } from "@quoin/core/words"
import { wordsOf } from "./words.ts"

/** Folding may lengthen a text, and an index of PostgreSQL's takes little more than this many of the widest letters. */
const MAX_LENGTH = 600

/** Paths that differ in letter case have one key. So have others, and what is found by it must still be compared. */
export const pathKey = (path: string): string => foldText(foldCase(path)).slice(0, MAX_LENGTH)

export function redirectKeys({ path, link }: { readonly path: string; readonly link: string }) {
  const [start, query] = foldCase(path).split("?")
  const names = new Set(query?.split("&").map((pair) => pair.split("=")[0]))
  const address = link.replace(/^(page|entry):.*/, "")
  return {
    path_key: pathKey(path),
    pattern: query ? `${start}?${[...names].join("&")}` : null,
    words: addressWords(`${path} ${address}`),
  }
}

/** An address as it is searched, whether or not it is percent-encoded. */
export const addressWords = (address: string): string => foldText(decoded(address))

export function mediaWords({
  name,
  folder,
  alt,
  credit = "",
}: Record<"name" | "folder" | "alt", string> & { credit?: string }): string {
  return `${sortKey(name)}  ${wordsOf(`${name} ${folder} ${alt} ${credit}`).join(" ")}`
}

/** Sorts “2” before “10”: a number gets a colon for each digit, and a colon lies between digits and letters. */
function sortKey(name: string): string {
  const stem = wordsOf(name.replace(/\.\w{1,5}$/, "")).join(" ")
  return stem.replace(/\d+/g, (digits) => {
    const number = digits.replace(/^0+/, "")
    return ":".repeat(number.length) + number
  })
}
