import { type Block, type Content, findNode, sameJson, updateBlock } from "@quoin/core"
import type { Medium } from "@quoin/fields"
import { errorText } from "@quoin/fields/kit"
import type { Picture } from "@quoin/fields/pasting"
import type { Editor } from "../editor.ts"

/** A picture, and the new block whose field is to hold it. */
export interface Upload extends Picture {
  readonly block: Block
  readonly field: string
}

/** Uploads a picture for a block that has just been added. The block's own field shows how that goes. */
export async function upload(editor: Editor, job: Upload): Promise<void> {
  const warn = (event: Event) => event.preventDefault()
  addEventListener("beforeunload", warn)
  await send(editor, job)
  removeEventListener("beforeunload", warn)
  editor.session.uploading.delete(job.block.id)
  editor.draw()
}

async function send(editor: Editor, job: Upload): Promise<void> {
  const { session, list } = editor
  const store = (medium: Medium) => fill(editor, job, medium)
  const view = list.viewOf(job.block.id)
  if (view) list.viewport.wake(view)
  const field = view?.element.querySelector("quoin-image-field")
  if (field) return field.uploadFor(job.file, store)

  // The block shows no form.
  try {
    const medium = await session.services.uploadImage?.(job.file, {
      signal: new AbortController().signal,
      onProgress() {},
    })
    if (medium) store(medium)
  } catch (error) {
    editor.announce(`${job.file.name}: ${errorText(error)}`, "refusal")
  }
}

/** The picture belongs to the step that added its block, so it is put into the history as if it had always been there. */
function fill(editor: Editor, { block, field, alt }: Upload, { id, ppoi = [0.5, 0.5] }: Medium): void {
  const { model, content } = editor.session
  const withPicture = (content: Content) => {
    const data = findNode(model.plugins, content, block.id)?.node.block.data
    if (!data || !sameJson(data[field], block.data[field])) return content
    return updateBlock(model, content, block.id, { ...data, [field]: { id, ppoi, alt } })
  }
  editor.history.rebase(withPicture)
  const filled = withPicture(content)
  if (filled !== content) editor.restore(filled)
}
