import { type Block, type BlockNode, isObject, mapFields, type Plugins } from "@quoin/core"
import type { Session } from "./session.ts"

/** Blocks are immutable, so each is searched once. An empty id means that it has no image. */
const images = new WeakMap<Block, string>()

/** The URL of a small picture of the first image in a block, or in what it contains. */
export function thumbnailOf(session: Session, node: BlockNode): string | undefined {
  const id = firstImageIn(session.model.plugins, node)
  return id ? session.services.imagePreview?.(id, "small") : undefined
}

function firstImageIn(plugins: Plugins, { block, children }: BlockNode): string {
  let id = images.get(block) ?? ownImageOf(plugins, block)
  images.set(block, id)
  for (const child of children) id ||= firstImageIn(plugins, child)
  return id
}

function ownImageOf(plugins: Plugins, block: Block): string {
  let id = ""
  const image = ({ value }: { value: unknown }) => {
    if (isObject(value) && typeof value.id === "string") id ||= value.id
    return value
  }
  mapFields(plugins, { blocks: [block] }, { image })
  return id
}
