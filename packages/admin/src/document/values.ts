// How blocks and their values are shown where they are not edited: in conflicts and in the history.
import { type Block, isObject, labelOf, type Plugins } from "@quoin/core"
import { textOf } from "@quoin/core/changes"
import { humanize } from "@quoin/core/forms"
import { t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Api } from "../api.ts"

export function blockName(plugins: Plugins, block: Block): string {
  const plugin = plugins.get(block.type)
  const label = plugin && labelOf(plugin, block)
  return [word(plugin?.title ?? block.type), label && `“${label.length > 50 ? `${label.slice(0, 50)}…` : label}”`]
    .filter(Boolean)
    .join(" ")
}

/** What people call the field at a pointer, which starts at a block or a draft. */
export function fieldName(pointer: string): string {
  const words: Record<string, string> = {
    alt: t`Alternative text`,
    ppoi: t`Point of interest`,
    noindex: t`Hide from search engines`,
    staticPath: t`Fixed address`,
  }
  const steps = pointer
    .split("/")
    .slice(1)
    .filter((step, index) => index || !["data", "fields"].includes(step))
  return steps.map((step) => (Object.hasOwn(words, step) ? words[step] : word(humanize(step)))).join(" › ")
}

export function wordsFor(value: unknown, pointer: string): string {
  if (typeof value === "boolean") return value ? t`Yes` : t`No`
  if (pointer.endsWith("/ppoi") && Array.isArray(value))
    return value.map((part) => `${Math.round(part * 100)}%`).join(", ")
  return textOf(pointer ? value : isObject(value) && value.data)
}

/** Pictures of the images in a value. */
export function picturesIn(api: Api, value: unknown): TemplateResult[] {
  if (typeof value !== "object" || !value) return []
  if (!isObject(value) || typeof value.id !== "string" || !value.ppoi)
    return Object.values(value).flatMap((part) => picturesIn(api, part))
  return [
    html`<img class="sample" alt="" src=${api.url(`/media/${encodeURIComponent(value.id)}/preview`, { size: "small" })}>`,
  ]
}

export function valueTemplate(api: Api, value: unknown, pointer: string): TemplateResult {
  const [words, pictures] = [wordsFor(value, pointer), picturesIn(api, value)]
  const other = value === undefined && !pointer ? t`Deleted` : typeof value === "string" && value ? value : t`Empty`
  return html`${pictures}${words || (pictures.length ? nothing : html`<em>${other}</em>`)}`
}
