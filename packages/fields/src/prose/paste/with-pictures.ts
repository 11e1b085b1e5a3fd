// Reads a paste into texts and the pictures between them, for the content editor to make blocks of.
import { QuoinError } from "@quoin/core"
import { assertShallowJson, proseParser, tidyHtml } from "@quoin/prose/editing"
import { type Node, Slice } from "prosemirror-model"
import type { EditorState, Transaction } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import type { Transfer } from "../../kit/transfer.ts"
import { closeEdges, insertInFront } from "./edges.ts"
import { renameTargets, shortenOwnLinks } from "./footnotes.ts"
import { altOf, heldPictures, type Picture } from "./held-pictures.ts"
import { type Pieces, piecesOf } from "./pieces.ts"
import { hasOnlyFiles, parseHtml } from "./reading.ts"

export interface PastedDocument extends Pieces {
  /** One for each cut between two texts. */
  readonly pictures: readonly Picture[]
  /** How many more the document shows, which the clipboard does not hold. */
  readonly missing: number
}

/** Keeps a picture's place while the text is parsed. Unicode reserves these two characters for such use. */
const standInFor = (index: number) => `\ufdd0${index}\ufdd1`
const STAND_IN = /\ufdd0(\d+)\ufdd1/g

/** The files, if they are what was copied. Beside text or cells, a file is only a screenshot of those. */
export function filesAlone(data: Transfer): Picture[] {
  const { files } = data
  if (hasOnlyFiles(data)) return files.map((file) => ({ file, alt: "" }))
  if (!files.length) return []
  const { body } = parseHtml(data.getData("text/html"))
  for (const unseen of body.querySelectorAll("style, script")) unseen.remove()
  const images = body.querySelectorAll("img")
  if (body.textContent?.trim() || images.length !== files.length) return []
  return files.map((file, index) => ({ file, alt: altOf(images[index]) }))
}

/** Pastes as the field itself would have, had the event reached it. */
export function pasteAsText(view: EditorView, clipboardData: Transfer): void {
  view.dispatchEvent(Object.assign(new Event("paste", { cancelable: true }), { clipboardData }))
}

/** The text as it would be after the paste, if the clipboard holds any of its pictures. */
export function pasteWithPictures(state: EditorState, data: Transfer): PastedDocument | undefined {
  try {
    return read(state, data)
  } catch (error) {
    // Pasting it as text says what is wrong with it.
    if (error instanceof QuoinError) return undefined
    throw error
  }
}

function read(state: EditorState, data: Transfer): PastedDocument | undefined {
  const { schema, selection } = state
  const html = data.getData("text/html")
  // Only tidying tells which pictures count: not the hidden ones, nor bullets and emoji.
  const images: Element[] = []
  tidyHtml(html, schema, parseHtml, undefined, (image) => void images.push(image))
  const held = heldPictures(images, data)
  if (!held.some(Boolean)) return undefined

  const standIns = held.map((picture, index) => picture && standInFor(index))
  const { body } = tidyHtml(html, schema, parseHtml, undefined, () => standIns.shift())
  shortenOwnLinks(body)
  const parsed = Slice.maxOpen(proseParser(schema).parse(body).content, false)
  const slice = closeEdges(renameTargets(parsed, state.doc, selection), selection.$from, selection.$to)
  const tr = insertInFront(state, slice) ?? state.tr.replaceSelection(slice)
  assertShallowJson(tr.doc.toJSON())

  const places = takeStandIns(tr).filter(({ index }) => held[index])
  const cuts = places.map(({ position }) => position)
  const pictures = places.flatMap(({ index }) => held[index] ?? [])
  return { ...piecesOf(tr.doc, cuts, tr.selection.head), pictures, missing: images.length - pictures.length }
}

/** Deletes the stand-ins, and tells where each was. */
function takeStandIns(tr: Transaction): { index: number; position: number }[] {
  const places: { index: number; position: number }[] = []
  const { doc } = tr
  let deleted = 0
  const remove = (position: number, length: number) => {
    tr.delete(position - deleted, position - deleted + length)
    deleted = doc.content.size - tr.doc.content.size
  }
  doc.descendants((node, start, parent) => {
    const isFrame = parent === doc && holdsOnlyPictures(node)
    if (!isFrame && !node.isText) return true
    for (const { 0: standIn, 1: index, index: offset } of node.textContent.matchAll(STAND_IN)) {
      const position = isFrame ? start : start + offset
      places.push({ index: Number(index), position: position - deleted })
      if (!isFrame) remove(position, standIn.length)
    }
    if (isFrame) remove(start, node.nodeSize)
    return false
  })
  return places
}

/** Such as a table that only lays pictures out, and would be left behind empty. */
function holdsOnlyPictures({ isTextblock, textContent }: Node): boolean {
  return !isTextblock && Boolean(textContent.trim()) && !textContent.replace(STAND_IN, "").trim()
}
