import { isUtf8 } from "node:buffer"
import { type Message, msg } from "@quoin/core"
import iconv from "iconv-lite"
import { Ambiguity, unreadable } from "./sheet.ts"

/** What Excel saves as “CSV”, by the language of the system. */
const CODE_PAGES = [
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "windows-1253",
  "windows-1254",
  "windows-1255",
  "windows-1256",
  "windows-1257",
  "macintosh",
  "cp850",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
]

/** The code pages of Western and Central Europe and of Turkey agree on these. */
const SHARED_LETTERS = /^[ÁÂÄÇÉËÍÎÓÔÖÚÜßáâäçéëíîóôöúü]{1,3}$/
const SHARED_SIGNS = /^[€„…‘’“”–—\u00a0§©«»°]{1,2}$/

/** Node's own decoder is not used, since some versions read windows-1252 as Latin-1 and so lose the euro sign. */
export function decode(bytes: Buffer, encoding: string | undefined, warn: (warning: Message) => void): string {
  const marked = utf16Of(bytes)
  if (marked) return iconv.decode(bytes, marked)
  if (encoding) {
    if (!iconv.encodingExists(encoding)) throw unreadable(msg`There is no encoding “${encoding}”.`)
    const text = iconv.decode(bytes, encoding)
    if (text.includes("\ufffd") && !isUtf8(bytes)) throw misfit(text, encoding)
    return text
  }
  const asUtf8 = iconv.decode(bytes, "utf8")
  if (isUtf8(bytes)) return asUtf8
  if (isMostlyUtf8(asUtf8)) throw misfit(asUtf8, "UTF-8")

  const western = iconv.decode(bytes, "windows-1252")
  const doubtful = firstDoubtful(western)
  if (doubtful !== undefined) throw whichEncoding(bytes, western, doubtful)
  warn(msg`The file is not in UTF-8. It has been read as ${"windows-1252"}.`)
  return western
}

/** Without a mark, it shows in the zero half of each ASCII character. */
function utf16Of([first, second, third, fourth]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return "utf-16le"
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return "utf-16be"
  return undefined
}

function isMostlyUtf8(text: string): boolean {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0
  return count(/[\u0080-\ufffc]/g) > count(/\ufffd/g)
}

function misfit(text: string, encoding: string) {
  const at = text.indexOf("\ufffd")
  const word = text.slice(...wordAround(text, at))
  return unreadable(msg`Line ${lineAt(text, at)} has a character that is not ${encoding}: “${word}”. Type it again.`)
}

/** Where the first character stands that another code page would read as something just as likely. */
function firstDoubtful(text: string): number | undefined {
  const isLetter = (character = "") => /[a-z]/i.test(character)
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}+/gu)) {
    const neighbours = [text[index - 1], text[index + run.length]].filter(isLetter).length
    const isPlausible = SHARED_LETTERS.test(run) ? neighbours > 0 : SHARED_SIGNS.test(run) && neighbours < 2
    if (!isPlausible) return index
  }
  return undefined
}

/** `western` has one character for each byte. */
function whichEncoding(bytes: Buffer, western: string, at: number): Ambiguity {
  const word = bytes.subarray(...wordAround(western, at))
  const readings = CODE_PAGES.map((encoding) => [encoding, iconv.decode(word, encoding)] as const)
  const choices = readings
    .filter(([, text]) => !text.includes("\ufffd"))
    .map(([encoding, text]) => [encoding, `“${text}” (${encoding})`] as const)
  const question = msg`The file is not in UTF-8, and does not name its encoding. How should this word in line ${lineAt(western, at)} read?`
  return new Ambiguity("encoding", question, choices)
}

function wordAround(text: string, at: number): [start: number, end: number] {
  const isInWord = (index: number) => Math.abs(index - at) < 24 && /[^ \t\r\n,;"]/.test(text[index] ?? "")
  let start = at
  let end = at + 1
  while (isInWord(start - 1)) start--
  while (isInWord(end)) end++
  return [start, end]
}

const lineAt = (text: string, at: number) => text.slice(0, at).split(/\r\n?|\n/).length
