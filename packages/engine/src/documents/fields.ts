import { type Block, type Content, type Draft, type DraftField, mapDraft } from "@quoin/core"
import { mapBlockFields } from "@quoin/core/forms"
import { mapYielding } from "@quoin/store"
import type { Shape } from "../model/shapes.ts"

export type DraftMappers = Parameters<typeof mapDraft>[3]

/** Replaces each block. However many there are, other work goes on meanwhile. */
export async function mapBlocks(
  content: Content,
  map: (block: Block, region: string, index: number) => Block,
): Promise<Content> {
  const regions: [string, Block[]][] = []
  for (const [region, blocks] of Object.entries(content)) {
    regions.push([region, await mapYielding(blocks, (block, index) => map(block, region, index))])
  }
  return Object.fromEntries(regions)
}

/** `mapDraft`, in that way. */
export async function mapDraftFields<D extends Draft>(
  { model, schema }: Shape,
  draft: D,
  mappers: DraftMappers,
): Promise<D> {
  const properties = mapDraft(model.plugins, schema, { ...draft, content: {} }, mappers)
  const content = await mapBlocks(draft.content, (block, region, index) =>
    mapBlockFields(model.plugins, block, { region, index, within: "/content" }, mappers),
  )
  return { ...properties, content }
}

/** The fields of some formats, in the order of the draft. */
export async function fieldsIn(shape: Shape, draft: Draft, ...formats: string[]): Promise<DraftField[]> {
  const fields: DraftField[] = []
  const note = (field: DraftField) => {
    fields.push(field)
    return field.value
  }
  await mapDraftFields(shape, draft, Object.fromEntries(formats.map((format) => [format, note])))
  return fields
}
