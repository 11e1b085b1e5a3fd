// A synced pattern may let each use of it have its own texts, links and pictures.
import { isObject, type JsonObject, own } from "@quoin/core"
import { ownMarkup } from "./stock.ts"
import type { Parsed } from "./syntax.ts"

/** `overrides` has the attributes for each block, by the name that the pattern gives it. */
export function withOverrides(part: string | Parsed, overrides: unknown): string | Parsed {
  if (typeof part === "string" || !isObject(overrides)) return part
  const { metadata } = part.attributes
  const values = isObject(metadata) && metadata.bindings && own(overrides, String(metadata.name))
  const parts = part.parts.map((inner) => withOverrides(inner, overrides))
  if (!isObject(values)) return { ...part, parts }
  return { ...part, parts: [markupWith(part, values), ...parts.filter((inner) => typeof inner !== "string")] }
}

function markupWith(block: Parsed, { content, text, caption, url, alt }: JsonObject): string {
  const body = ownMarkup(block)
  const fill = (selector: string, markup: unknown) => {
    const element = body.querySelector(selector)
    if (element && typeof markup === "string") element.innerHTML = markup
  }
  const set = (selector: string, name: string, value: unknown) => {
    if (typeof value === "string") body.querySelector(selector)?.setAttribute(name, value)
  }
  fill("*", content)
  fill("a, button", text)
  fill("figcaption", caption)
  set("img", "alt", alt)
  if (block.name === "core/image") set("img", "src", url)
  else set("a", "href", url)
  return body.innerHTML
}
