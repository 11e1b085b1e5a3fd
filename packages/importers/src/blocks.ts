import type { Block, JsonObject } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"
import { html } from "@quoin/render"
import type { Reporting } from "./origin.ts"
import { richTextOf, textField } from "./rich-text.ts"

/** A block that an importer makes. That of a section has `children`, and needs no closer. */
export interface ImportedBlock {
  readonly type: string
  readonly data?: JsonObject
  readonly children?: readonly ImportedBlock[]
  /** What stands in for it on a site that has no such plugin, or whose plugin does not take the data. */
  readonly otherwise?: readonly ImportedBlock[]
  /** Editors see it, and visitors do not. */
  readonly hidden?: boolean
}

export const text = (markup: unknown): ImportedBlock[] =>
  markup ? [{ type: "text", data: { text: String(markup) } }] : []

export const paragraph = (words: string | undefined): ImportedBlock[] => text(words && html`<p>${words}</p>`)

export const hide = (blocks: readonly ImportedBlock[]): ImportedBlock[] =>
  blocks.map((block) => ({ ...block, hidden: true }))

/** Well within the limit for sections. */
const DEEPEST = 20

/**
 * Makes a region of imported blocks, with those that the site cannot take replaced. Texts that follow each other become
 * one. The same blocks get the same ids each time, so that importing again changes nothing.
 */
export function regionOf(site: SiteModel, key: string, blocks: readonly ImportedBlock[], origin: Reporting): Block[] {
  const closer = [...site.plugins.values()].find(({ sections }) => sections === -1)?.type
  const region: Block[] = []
  const add = (type: string, data: JsonObject, hidden = false) =>
    region.push({ id: `${key}-${region.length + 1}`, type, data, ...(hidden && { hidden }) })

  function fitted(block: ImportedBlock, depth: number): ImportedBlock[] {
    const { type, data = {}, children, otherwise, hidden } = block
    const plugin = site.plugins.get(type)
    const { allow, deny } = plugin?.regions ?? {}
    const isAllowed = plugin && allow?.includes(key) !== false && !deny?.includes(key) && (!plugin.sections || closer)
    const isTooDeep = children && depth >= DEEPEST
    const within = (some: readonly ImportedBlock[] = [], deeper = 0) =>
      some.flatMap((one) => fitted(one, depth + deeper))
    const beside = (some: readonly ImportedBlock[] = []) => within(hidden ? hide(some) : some)

    if (!isAllowed)
      origin.warn(
        `This site has no plugin “${type}” for the region “${key}”, so only the text and pictures of such blocks are kept`,
      )
    else if (isTooDeep)
      origin.warn(`Sections are nested ${DEEPEST} deep at most, so deeper ones leave only their contents`)
    else if (otherwise && site.validators.get(type)?.(data).length)
      origin.warn(
        `Some content does not fit the fields of the plugin “${type}”, so only its text and pictures are kept`,
      )
    else {
      const fields = plugin.schema.properties
      for (const name of Object.keys(fields ? data : {}))
        if (!Object.hasOwn(fields ?? {}, name))
          origin.skip("values that their plugin has no field for", `${type} ${name}`)
      return plugin.sections ? [{ ...block, children: within(children, 1) }] : [block, ...beside(children)]
    }
    return beside([...(otherwise ?? []), ...(children ?? [])])
  }

  function write(blocks: readonly ImportedBlock[], within?: string): void {
    let run = ""
    let isRunHidden = false
    const flush = () => {
      const value = run && richTextOf(textField(site), run, origin)
      if (value) add("text", { text: value }, isRunHidden)
      run = ""
    }
    for (const { type, data = {}, children, hidden = false } of blocks) {
      const isText = type === "text" && typeof data.text === "string"
      if (hidden !== isRunHidden) flush()
      isRunHidden = hidden
      if (isText) run = joined(run, String(data.text))
      // Each child of columns is a column.
      if (!isText || within === "columns") flush()
      if (!isText) add(type, data, hidden)
      if (site.plugins.get(type)?.sections !== 1) continue
      write(children ?? [], type)
      add(closer as string, {})
    }
    flush()
  }

  write(blocks.flatMap((block) => fitted(block, 0)))
  return region
}

/** A jump target at the end moves into the text that follows, or it would be an empty paragraph. */
function joined(run: string, markup: string): string {
  const start = run.lastIndexOf("<div>")
  const id = /^<div><span data-jump-target=("[^"]*")><\/span><\/div>$/.exec(run.slice(start))?.[1]
  return id ? `${run.slice(0, start)}<div id=${id}>${markup}</div>` : `${run}<div>${markup}</div>`
}
