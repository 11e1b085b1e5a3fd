import { type Block, type JsonObject, type JsonSchema, QuoinError } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"
import { cleanRichText } from "@quoin/prose"
import { html } from "@quoin/render"

/** A block that an importer makes. That of a section has `children`, and needs no closer. */
export interface ImportedBlock {
  readonly type: string
  readonly data?: JsonObject
  readonly children?: readonly ImportedBlock[]
  /** What stands in for it on a site that has no such plugin, or whose plugin does not take the data. */
  readonly otherwise?: readonly ImportedBlock[]
}

export const text = (markup: unknown): ImportedBlock[] =>
  markup ? [{ type: "text", data: { text: String(markup) } }] : []

export const paragraph = (words: string | undefined): ImportedBlock[] => text(words && html`<p>${words}</p>`)

/** Well within the limit for sections. */
const DEEPEST = 20

/** The field that imported text goes to. */
export function textField({ plugins }: SiteModel): JsonSchema {
  const field = plugins.get("text")?.schema.properties?.text as JsonSchema | undefined
  if (field?.format === "rich-text") return field
  throw new QuoinError('Importing needs the stock plugin for text. Add text() from "quoin/plugins" to the site.')
}

/**
 * Makes a region of imported blocks, with those that the site cannot take replaced. Texts that follow each other become
 * one. The same blocks get the same ids each time, so that importing again changes nothing.
 */
export function regionOf(
  site: SiteModel,
  key: string,
  blocks: readonly ImportedBlock[],
  warn: (warning: string) => void,
): Block[] {
  const closer = [...site.plugins.values()].find(({ sections }) => sections === -1)?.type
  const region: Block[] = []
  const add = (type: string, data: JsonObject) => region.push({ id: `${key}-${region.length + 1}`, type, data })

  function fitted(block: ImportedBlock, depth: number): ImportedBlock[] {
    const { type, data = {}, children, otherwise } = block
    const plugin = site.plugins.get(type)
    const { allow, deny } = plugin?.regions ?? {}
    const isAllowed = plugin && allow?.includes(key) !== false && !deny?.includes(key) && (!plugin.sections || closer)
    if (!isAllowed) warn(`This site has no plugin “${type}” for the region “${key}”, so its content is in another form`)
    const isValid = !otherwise || !site.validators.get(type)?.(data).length
    const within = (some: readonly ImportedBlock[] = [], deeper = 0) =>
      some.flatMap((one) => fitted(one, depth + deeper))
    if (!isAllowed || !isValid || (children && depth >= DEEPEST))
      return within([...(otherwise ?? []), ...(children ?? [])])
    return plugin.sections ? [{ ...block, children: within(children, 1) }] : [block, ...within(children)]
  }

  function write(blocks: readonly ImportedBlock[], within?: string): void {
    let run = ""
    const flush = () => {
      const value = run && readable(site, run)
      if (value) add("text", { text: value })
      run = ""
    }
    for (const { type, data = {}, children } of blocks) {
      const isText = type === "text" && typeof data.text === "string"
      if (isText) run += `<div>${data.text}</div>`
      // Each child of columns is a column.
      if (!isText || within === "columns") flush()
      if (!isText) add(type, data)
      if (site.plugins.get(type)?.sections !== 1) continue
      write(children ?? [], type)
      add(closer as string, {})
    }
    flush()
  }

  write(blocks.flatMap((block) => fitted(block, 0)))
  return region
}

/** Markup that is nested too deeply for rich text keeps its words. */
function readable(site: SiteModel, value: string): unknown {
  const schema = textField(site)
  try {
    return cleanRichText({ schema, value })
  } catch {
    return cleanRichText({ schema, value: value.replace(/<\/?(?!p\b)[a-z][^>]*>?/gi, " ") })
  }
}
