// Tells the fields of a row that visitors read from those that only a program does.
import type { JsonObject } from "@quoin/core"
import { html } from "@quoin/render"
import { marked } from "marked"
import { hasTags } from "../html.ts"
import type { Origin } from "../origin.ts"
import { isSerialised } from "../values.ts"

const wordsOf = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase()

const BODY =
  /^(\w+_)?(body|content|text|richtext|html|lead|intro|introduction|teaser|subtitle|description|abstract|summary|bio|answer)$/
const SHORT = /(^|_)(title|heading|headline|caption|label|name|quote|author|source|question|copyright|credit)$/
const NOT_SHOWN =
  /(^|_)(meta|seo|og|alt|alternative|ppoi|id|slug|key|type|template|class(es)?|css|style|layout|path|url|file|token|secret|password|internal|private|admin|notes?|comments?|e?mail|search|cached?|config|code|script|js|json|settings|format|position|params|parameters|success|thanks|draft|subject)(_|$)/

/** An id, a number, an address, a path, a dotted name or a structure. */
const isTechnical = (value: string) =>
  !/\p{L}/u.test(value) ||
  isSerialised(value) ||
  /^\d{4}-\d\d-\d\d[T ]\d/.test(value) ||
  (!hasTags(value) && (/^[!-~]+$/.test(value) ? /[/_=]|\.\w|^[\da-fx-]{8,}$|^#/i.test(value) : isFile(value)))

const isFile = (value: string) => /^[\w-]+\/[^\n]{1,250}\.\w{2,4}$/.test(value)

export const isPicture = (value: unknown): boolean =>
  typeof value === "string" && !/[<\n]/.test(value) && /\.(jpe?g|png|gif|webp|svg|avif|tiff?|bmp|heic)$/i.test(value)

export const isShown = (name: string): boolean => !NOT_SHOWN.test(wordsOf(name))

function isReadable(name: string, value: unknown): value is string {
  return typeof value === "string" && isShown(name) && !isPicture(value) && !isTechnical(value.trim())
}

/** django-modeltranslation adds a field for each language. */
const isTranslation = (name: string, row: JsonObject) => /_[a-z]{2}$/.test(name) && name.slice(0, -3) in row

/** The fields with the text of a page or an article. Where there is Markdown and the HTML made of it, only the HTML. */
export function ownTextsOf(row: JsonObject): string[] {
  const isText = ([name, value]: [string, unknown]) =>
    !/^(_|title$)/.test(name) && isReadable(name, value) && (BODY.test(wordsOf(name)) || hasTags(value))
  const names = Object.entries(row)
    .filter(isText)
    .map(([name]) => name)
  const rendered = (name: string) => [`${name}_html`, `${name}_rendered`, `_${name}_rendered`].find((one) => row[one])
  return [...new Set(names.filter((name) => !isTranslation(name, row)).map((name) => rendered(name) ?? name))]
}

/** For the row of a plugin. One word in a field of another name is most likely a choice, such as `left`. */
export function isProse(name: string, value: unknown): value is string {
  if (!isReadable(name, value)) return false
  const isListOfNames = /^[a-z\d _-]*$/.test(value) && /[_-]/.test(value)
  const isPhrase = /\p{L}\s+\S|\P{ASCII}/u.test(value) && !isListOfNames
  return BODY.test(wordsOf(name)) || SHORT.test(wordsOf(name)) || hasTags(value) || isPhrase
}

const TEMPLATE_TAG = /\{%[^%{}]{1,500}%\}/g
/** A heading, bold words or a link. A dash or a single star is as likely in plain text. */
const MARKDOWN = /^#{2,6} \S|(^|\s)\*\*[^\s*][^*\n]{0,200}\*\*|\]\((https?:|\/)/m

/** Plain text gets its paragraphs and lines, as from Django's filter `linebreaks`. Tags of its templates are no text. */
export function markupOf(written: string, origin: Origin): string {
  const text = written.replace(TEMPLATE_TAG, "")
  if (text !== written) origin.warn("It had tags of a Django template, which are left out")
  if (hasTags(text)) return text
  if (MARKDOWN.test(text)) return marked.parse(text, { async: false })
  const escaped = /&(\w+|#\d+);/.test(text) && !text.includes("<") ? text : String(html`${text}`)
  const paragraphs = escaped
    .trim()
    .replace(/\r\n?/g, "\n")
    .split(/\n[ \t]*\n/)
  return paragraphs.map((lines) => `<p>${lines.trim().replaceAll("\n", "<br>")}</p>`).join("")
}
