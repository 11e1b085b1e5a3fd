// An original as it is read beside its translation: its title and fields, and then its blocks.
import { type Block, findNode, type JsonSchema, type Region, titleOf, type Wording } from "@quoin/core"
import { type BlockChange, compareContent } from "@quoin/core/changes"
import { icon, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { styleMap } from "lit/directives/style-map.js"
import type { OpenDocument } from "../open-document.ts"
import { fieldsOf, fieldTemplate, isChanged } from "./fields.ts"

/** What the original is shown with. */
export interface Reader extends Pick<OpenDocument, "api" | "plugins"> {
  /** Describes the properties of the translation's draft. */
  readonly schema: JsonSchema
  readonly regions: ReadonlyMap<string, Region> | undefined
  /** The ids of the original's blocks that have a counterpart in the translation. */
  readonly paired: ReadonlySet<string>
  readonly language?: string
  goTo(id: string): void
  /** Missing if the translation cannot be changed. */
  readonly copy?: (id: string) => void
}

interface Row {
  readonly block: Block
  readonly region: string
  readonly depth: number
  readonly change: BlockChange | undefined
}

/** With `earlier`, what has changed since is marked. */
export function wordingTemplate(reader: Reader, current: Wording, earlier: Wording = current): TemplateResult {
  const rows = rowsOf(reader, current, earlier)
  const regions = [...new Set([...(reader.regions?.keys() ?? []), ...rows.map(({ region }) => region)])]
  const regionTemplate = (key: string) => {
    const own = rows.filter(({ region }) => region === key)
    const title = html`<h3>${word(titleOf(reader.regions?.get(key) ?? { key }))}</h3>`
    return own.length
      ? html`${regions.length > 1 ? title : nothing}${own.map((row) => blockTemplate(reader, row))}`
      : nothing
  }
  return html`${propertiesTemplate(reader, current, earlier)}${regions.map(regionTemplate)}`
}

function propertiesTemplate(reader: Reader, current: Wording, earlier: Wording): TemplateResult {
  const { schema } = reader
  const titled = { ...schema, properties: { title: { title: "Title" }, ...schema.properties } }
  const fields = fieldsOf(titled, { ...earlier, content: null }, { ...current, content: null })
  // The form has no group around a document's own fields.
  const shown = fields.map((field) =>
    field.pointer.startsWith("/fields/") ? { ...field, labels: field.labels.slice(1) } : field,
  )
  const hasChanged = fields.some(isChanged)
  return html`<section class="original-block ${hasChanged ? "is-changed" : ""}" data-original="">
    ${hasChanged ? html`<header><span class="tag">${t`Changed`}</span></header>` : nothing}
    ${shown.map((field) => fieldTemplate(reader, field))}</section>`
}

/** The blocks in their order, and each that has been removed behind the one that it followed. */
function rowsOf({ plugins }: Reader, current: Wording, earlier: Wording): Row[] {
  const changes = new Map(
    compareContent(plugins, earlier.content, current.content).map((change) => [change.id, change]),
  )
  const rowsIn = ({ content }: Wording) =>
    Object.entries(content).flatMap(([region, blocks]) =>
      blocks.flatMap((block): Row[] => {
        if (plugins.get(block.type)?.sections === -1) return []
        let depth = 0
        for (let node = findNode(plugins, content, block.id)?.node.parent; node; node = node.parent) depth++
        return [{ block, region, depth, change: changes.get(block.id) }]
      }),
    )
  const removed = new Map<string, Row[]>([["", []]])
  let behind = removed.get("") as Row[]
  for (const row of rowsIn(earlier)) {
    if (row.change && !row.change.after) behind.push(row)
    else {
      behind = []
      removed.set(row.block.id, behind)
    }
  }
  return [...(removed.get("") ?? []), ...rowsIn(current).flatMap((row) => [row, ...(removed.get(row.block.id) ?? [])])]
}

function blockTemplate(reader: Reader, { block, depth, change }: Row): TemplateResult {
  const { plugins, paired, copy } = reader
  const plugin = plugins.get(block.type)
  const title = word(plugin?.title ?? block.type)
  const fields = fieldsOf(plugin?.schema ?? {}, (change?.before ?? block).data, block.data)
  const isRemoved = change && !change.after
  const hasOneField = Object.keys(plugin?.schema.properties ?? {}).length === 1
  const name = paired.has(block.id)
    ? html`<button type="button" class="link" title=${t`Go to this block in the translation`} @click=${() => reader.goTo(block.id)}>${title}</button>`
    : html`<span>${title}</span>`
  const missing = html`<p class="original-missing"><span>${t`The translation does not have this block.`}</span>
    ${copy ? html`<button type="button" class="q-button" @click=${() => copy(block.id)}>${icon("copy-plus")}${t`Copy it into the translation`}</button>` : nothing}</p>`
  return html`<section class="original-block ${change ? "is-changed" : ""} ${isRemoved ? "is-removed" : ""}"
    data-original=${block.id} style=${styleMap({ "--depth": Math.min(depth, 4) })}>
    <header>${name}${block.hidden ? html`<span class="tag">${t`Hidden`}</span>` : nothing}${change ? html`<span class="tag">${nameOf(change)}</span>` : nothing}</header>
    ${fields.map((field) => fieldTemplate(reader, field, !hasOneField))}
    ${paired.has(block.id) || isRemoved ? nothing : missing}</section>`
}

function nameOf({ before, after, values }: BlockChange): string {
  if (!before) return t`Added`
  if (!after) return t`Removed`
  return values.length ? t`Changed` : t`Moved`
}
