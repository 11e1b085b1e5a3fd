import { type Block, type Content, createBlock, EditError, isObject, type Plugin } from "@quoin/core"
import { errorText, t } from "@quoin/fields/kit"
import { filesAlone, type Picture, type Transfer } from "@quoin/fields/pasting"
import { attempt } from "../actions.ts"
import type { Editor } from "../editor.ts"
import type { Session } from "../session.ts"
import { type Upload, upload } from "./uploads.ts"

/** Blocks for photos that have yet to be uploaded, and the content with them in it. */
export interface PhotoBlocks {
  readonly blocks: readonly Block[]
  readonly content: Content
  readonly uploads: readonly Upload[]
  /** The files among them that are not pictures. */
  readonly others: readonly Picture[]
}

/** Some systems know no type for a phone's photos. */
const isPhoto = ({ file }: Picture) => file.type.startsWith("image/") || /\.(hei[cf]|avif)$/i.test(file.name)

/** The name of a plugin's image field, if a photo is all that its blocks need. */
function photoFieldOf({ sections, schema: { properties = {}, required = [] } }: Plugin): string | undefined {
  const [name] = Object.entries(properties).find(([, field]) => isObject(field) && field.format === "image") ?? []
  return !sections && required.every((other) => other === name) ? name : undefined
}

/** Dropped files count whatever comes with them. */
export function droppedFiles(data: Transfer): Picture[] {
  const described = filesAlone(data)
  return described.length ? described : data.files.map((file) => ({ file, alt: "" }))
}

/** Makes the blocks with the first plugin for which the operation is allowed, or else says why there are none. */
export function photoBlocks(
  { model, services }: Session,
  files: readonly Picture[],
  operation: (blocks: readonly Block[]) => () => Content,
): PhotoBlocks | string {
  const photos = files.filter(isPhoto)
  const others = files.filter((file) => !isPhoto(file))
  if (!services.uploadImage) return t`Nothing can be uploaded here`
  if (!photos.length) return notPictures(others)
  let refusal: string | undefined
  for (const plugin of model.plugins.values()) {
    const field = photoFieldOf(plugin)
    if (!field) continue
    const uploads = photos.map((photo) => ({ ...photo, field, block: createBlock(plugin) }))
    const blocks = uploads.map(({ block }) => block)
    const content = attempt(operation(blocks))
    if (!(content instanceof EditError)) return { blocks, content, uploads, others }
    refusal ??= errorText(content)
  }
  return refusal ?? t`No block for a photo can be added here`
}

/** Call it once the blocks are in the content. */
export function uploadPhotos(editor: Editor, { uploads, others }: PhotoBlocks): void {
  for (const { block } of uploads) editor.session.uploading.add(block.id)
  editor.draw()
  for (const job of uploads) upload(editor, job)
  if (others.length) editor.announce(notPictures(others), "refusal")
}

function notPictures(files: readonly Picture[]): string {
  return t`Only pictures can be added this way, not ${files.map(({ file }) => file.name).join(", ")}`
}
