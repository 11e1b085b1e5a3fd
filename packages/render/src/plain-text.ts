import { decodeHTML } from "entities/decode"
import type { Html } from "./markup.ts"

const BLOCK = /^(p|div|h[1-6]|ul|ol|dl|table|blockquote|pre|figure|figcaption|details|summary|section|nav|hr)$/
const UNSEEN = /<!--.*?(-->|$)|<script\b.*?(<\/script\s*>|$)|<style\b.*?(<\/style\s*>|$)/gis
/** It also matches a tag that never ends, or the rest would be searched again from each `<` in it. */
const TAG = /<(\/?)([a-z][\w-]*)(?:[^"'>]+|"[^"]*"|'[^']*'|["'])*(>?)/gi

/** The text of rendered markup, with blank lines between its blocks: for mail, feeds and search. */
export function plainText(markup: Html): string {
  const text = String(markup)
    .replace(UNSEEN, "")
    .replace(/(<li\b[^<>]*>|<t[dh]\b[^<>]*>)<p>|<\/p>(?=<\/(?:li|t[dh])>)/g, "$1")
    .replace(TAG, (tag, closes: string, name: string, end: string) => {
      if (!end) return tag
      if (BLOCK.test(name)) return "\n\n"
      if (name === "br" || (closes && name === "tr")) return "\n"
      if (name === "li") return closes ? "\n" : "- "
      return closes && (name === "td" || name === "th") ? "\t" : ""
    })
  return decodeHTML(text.replace(/(?:(?<![ \t])[ \t]+)?\n[ \t]*/g, "\n").replace(/\n{3,}/g, "\n\n")).trim()
}
