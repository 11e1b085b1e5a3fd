// Word and LibreOffice point their HTML at temporary files, which a page cannot read, and put the pictures into the RTF.

export interface Bitmap {
  readonly type: string
  readonly bytes: Uint8Array<ArrayBuffer>
}

/** Groups whose pictures the HTML lacks: copies for older programs, bullets, and the margins of the page. */
const SKIPPED = /^(nonshppict|shprslt|listpicture|(header|footer)[lrf]?)$/
const TYPES = new Map([
  ["pngblip", "image/png"],
  ["jpegblip", "image/jpeg"],
])

/** The pictures of an RTF document, in its order. One that is not a PNG or a JPEG is `undefined`. */
export function picturesInRtf(rtf: string): (Bitmap | undefined)[] {
  const pictures: (Bitmap | undefined)[] = []
  let depth = 0
  let skippedFrom = Infinity
  let picture: { depth: number; hex: string; type?: string | undefined } | undefined

  for (const [token, word] of rtf.matchAll(/\\([a-z]+)-?\d*|\\[^a-z]|[{}]|[^\\{}]+/g)) {
    if (token === "{") depth++
    else if (token === "}") {
      if (picture?.depth === depth) {
        pictures.push(bitmapOf(picture.type, picture.hex))
        picture = undefined
      }
      if (skippedFrom === depth) skippedFrom = Infinity
      depth--
    } else if (depth >= skippedFrom) continue
    else if (word && SKIPPED.test(word)) skippedFrom = depth
    else if (word === "pict") picture = { depth, hex: "" }
    else if (picture?.depth !== depth) continue
    else if (word) picture.type ??= TYPES.get(word)
    else picture.hex += token
  }
  return pictures
}

function bitmapOf(type: string | undefined, written: string): Bitmap | undefined {
  const hex = written.replace(/\s/g, "")
  if (!type || !hex || hex.length % 2 || /[^\da-f]/i.test(hex)) return undefined
  const bytes = new Uint8Array(hex.length / 2)
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16)
  return { type, bytes }
}
