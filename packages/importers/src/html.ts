/// <reference lib="dom" />
// Parses old markup, within a limit, and finds what its visitors did not see.
import domino from "@mixmark-io/domino"
import { Parser } from "htmlparser2"
import { hiddenBySheets } from "./style-sheets.ts"

/** Parsers take quadratic time for deep nesting, and what walks their result overflows the stack. */
export const MAX_DEPTH = 200

export const parse = (markup: string): HTMLElement => domino.createDocument(`<body>${flattened(markup)}`, true).body

export const all = (root: Element, selector: string): Element[] => Array.from(root.querySelectorAll(selector))

export const hasTags = (text: string): boolean => /<(\/[a-z][a-z\d]*>|(br|hr|img|p|iframe)[\s/>])/i.test(text)

/** The words of some markup, on one line. */
export function wordsIn(markup: string): string {
  if (!/[<&]/.test(markup)) return markup.replace(/\s+/g, " ").trim()
  const body = parse(withoutHidden(markup).replace(/<(br|\/(p|div|h\d|li|t[dh]))\b/gi, " $&"))
  for (const code of all(body, "script, style")) code.remove()
  return (body.textContent ?? "").replace(/\s+/g, " ").trim()
}

const NEVER_OPEN = /^(a|area|base|br|col|d[dt]|embed|hr|img|input|li|link|meta|option|p|param|source|t[dhr]|track|wbr)$/

/** Without the tags that are nested deeper than the limit. What is between them stays. */
export function flattened(markup: string): string {
  const open = new Map<string, number>()
  let depth = 0
  return markup.replace(/<(\/?)([a-z][^\s/<>]*)(?:[\s/][^<>]*)?>/gi, (tag, closes: string, written: string) => {
    const name = written.toLowerCase()
    const count = open.get(name) ?? 0
    if (NEVER_OPEN.test(name) || (closes && !count)) return tag
    open.set(name, count + (closes ? -1 : 1))
    const level = closes ? depth-- : ++depth
    return level > MAX_DEPTH ? " " : tag
  })
}

/** The classes by which Elementor and WPBakery hide an element on each size of screen. */
const ON_ALL_SCREENS = [
  ["desktop", "tablet", "mobile"].map((size) => `elementor-hidden-${size}`),
  ["desktop", "tablet", "phone"].map((size) => `elementor-hidden-${size}`),
  ["lg", "md", "sm", "xs"].map((size) => `vc_hidden-${size}`),
]

function isHidden(tag: string, { hidden, style = "", class: classes = "", width, height }: Record<string, string>) {
  const rules = style.toLowerCase().replace(/\s+/g, "").split(";")
  const names = classes.split(/\s+/)
  const isShownSomewhere = names.some((name) => /:|^d-\w\w-|^visible-/.test(name))
  return (
    (hidden !== undefined && hidden !== "until-found") ||
    rules.some((rule) => /^(display:none|visibility:hidden)/.test(rule)) ||
    (names.some((name) => /^(hidden|hide|d-none)$/.test(name)) && !isShownSomewhere) ||
    ON_ALL_SCREENS.some((sizes) => sizes.every((name) => names.includes(name))) ||
    tag === "template" ||
    (tag === "img" && Number(width) <= 1 && Number(height) <= 1)
  )
}

/**
 * Cuts hidden elements and comments out of markup, and leaves the rest as it is written, since it may hold shortcodes.
 * The comments that mark WordPress's blocks stay. `found` hears of each element.
 */
export function withoutHidden(written: string, found: () => void = () => {}): string {
  if (!/hidden|hide|none|<!--|<template|<img/i.test(written)) return written
  const markup = flattened(written)
  const isHiddenBySheet = hiddenBySheets(markup)
  let shown = ""
  let at = 0
  let depth = 0
  const parser = new Parser({
    onopentag(tag, attributes) {
      if (depth) depth++
      else if (isHidden(tag, attributes) || isHiddenBySheet(tag, attributes)) {
        shown += markup.slice(at, parser.startIndex)
        at = markup.length
        depth = 1
        found()
      }
    },
    onclosetag(tag, isImplied) {
      if (!depth || --depth) return
      // The tag that implies this one's end is no part of it.
      const isVoid = /^(img|br|hr|input|embed)$/.test(tag)
      at = isImplied && !isVoid ? parser.startIndex : parser.endIndex + 1
      if (hasEnded) at = markup.length
    },
    oncomment(comment) {
      if (depth || /^\s+\/?wp:/.test(comment)) return
      shown += markup.slice(at, parser.startIndex)
      at = parser.endIndex + 1
    },
  })
  let hasEnded = false
  parser.write(markup)
  hasEnded = true
  parser.end()
  return shown + markup.slice(at)
}
