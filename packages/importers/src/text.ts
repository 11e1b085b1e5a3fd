// Reads the files that people bring, however they were saved.
import { QuoinError } from "@quoin/core"
import { normalized } from "@quoin/core/words"
import { bytesOf } from "@quoin/engine"

/** A file's text, bit by bit. `warn` hears if its encoding has to be guessed. */
export async function* textIn(file: string, warn: (warning: string) => void): AsyncGenerator<string> {
  const encoding = await encodingOf(file)
  if (!encoding) warn(`${file} is not valid UTF-8. What is not has been read as Windows-1252: check the accents.`)
  const decode = encoding ? streaming(encoding) : mixed()
  for await (const chunk of await bytesOf(file)) yield decode(chunk)
  yield decode(Buffer.from(encoding ? "" : "\n"))
}

function streaming(encoding: string, fatal = false): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal })
  return (bytes) => decoder.decode(bytes, { stream: true })
}

/** A mark comes first, then what the bytes show, and then what XML declares: editors change the one and not the other. */
async function encodingOf(file: string): Promise<string | undefined> {
  const check = streaming("utf-8", true)
  let declared: string | undefined
  for await (const chunk of await bytesOf(file)) {
    if (declared === undefined) {
      const start = chunk.toString("latin1", 0, 1000)
      if (/^(\xff\xfe|[^\0]\0)/.test(start)) return "utf-16le"
      if (/^(\xfe\xff|\0[^\0])/.test(start)) return "utf-16be"
      // Bounded: this is the first 1,000 bytes.
      declared = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/i.exec(start)?.[1] ?? ""
    }
    try {
      check(chunk)
    } catch {
      if (!declared || /^(utf|(us-)?ascii)/i.test(declared)) return undefined
      try {
        return new TextDecoder(declared).encoding
      } catch {
        throw new QuoinError(`${file} is in the encoding “${declared}”, which is unknown. Save it as UTF-8.`)
      }
    }
  }
  return "utf-8"
}

/** UTF-8 wherever the bytes are that, and Windows-1252 elsewhere, as old databases have it. */
function mixed(): (bytes: Buffer) => string {
  const western = streaming("windows-1252")
  const pieces = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)|[\x80-\xff]/g
  let held = ""
  return (bytes) => {
    const all = held + bytes.toString("latin1")
    held = /[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(all.slice(-3))?.[0] ?? ""
    return all
      .slice(0, all.length - held.length)
      .replace(pieces, (piece, valid) =>
        valid ? Buffer.from(piece, "latin1").toString() : western(Buffer.from(piece, "latin1")),
      )
  }
}

/** A percent-encoded slug or path as its text. One that has been cut within a letter loses that letter. */
export function decoded(text: string): string {
  const letters = (run: string) => Buffer.from(run.replaceAll("%", ""), "hex").toString().replaceAll("\ufffd", "")
  return normalized(text.replace(/(%[\da-f]{2})+/gi, letters))
}
