// The parts of an Office Open XML file: XML documents in a zip.
import { posix } from "node:path"
import { messageOf, msg } from "@quoin/core"
import { Refusal } from "@quoin/engine"
import { yieldIfDue } from "@quoin/store"
import { Parser } from "htmlparser2"
import yauzl from "yauzl"
import { unreadable } from "./sheet.ts"

const MAX_UNPACKED_MEGABYTES = 300

type Attributes = Readonly<Record<string, string | undefined>>

/** Names come without their prefixes, which differ from program to program. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void
  /** `text` is what stands since the last tag. */
  close?(name: string, text: string, parent: string | undefined): void
}

export interface Relationship {
  readonly id: string
  /** The last part of its URI, such as `styles`. */
  readonly type: string
  readonly path: string
  /** As it is written, which for a link is its URL. */
  readonly target: string
}

export class Workbook {
  #unpacked = 0

  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly entries: ReadonlyMap<string, yauzl.Entry>,
  ) {}

  static open(bytes: Buffer): Promise<Workbook> {
    return explained(async () => {
      const zip = await yauzl.fromBufferPromise(bytes)
      const entries = new Map<string, yauzl.Entry>()
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry)
      return new Workbook(zip, entries)
    })
  }

  /** What a part refers to. The empty path stands for the file as a whole. */
  async relationshipsOf(path: string): Promise<Relationship[]> {
    const folder = posix.dirname(path)
    const list = posix.join(folder, "_rels", `${posix.basename(path)}.rels`)
    const relationships: Relationship[] = []
    if (!this.entries.has(list.toLowerCase())) return relationships
    await this.read(list, {
      open(name, { Id: id = "", Type: type = "", Target: target = "" }) {
        if (name !== "Relationship") return
        relationships.push({
          id,
          type: posix.basename(type),
          target,
          path: posix.resolve("/", folder, target).slice(1),
        })
      },
    })
    return relationships
  }

  read(path: string, visitor: Visitor): Promise<void> {
    return explained(async () => {
      const entry = this.entries.get(path.toLowerCase())
      if (!entry) throw new Error(`${path} is missing`)
      // The zip reader stops at an entry that is larger than it says.
      this.#unpacked += entry.uncompressedSize
      if (this.#unpacked > MAX_UNPACKED_MEGABYTES * 1e6)
        throw unreadable(msg`This workbook unpacks to more than ${MAX_UNPACKED_MEGABYTES} MB. Split it.`)

      const parser = parserFor(visitor)
      const decoder = new TextDecoder()
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        for (let at = 0; at < chunk.length; at += 65_536) {
          parser.write(decoder.decode(chunk.subarray(at, at + 65_536), { stream: true }))
          await yieldIfDue()
        }
      }
      parser.end()
    })
  }
}

function parserFor({ open, close }: Visitor): Parser {
  const local = (name: string) => name.slice(name.indexOf(":") + 1)
  const path: string[] = []
  let text = ""
  return new Parser(
    {
      onopentag(name, attributes) {
        if (path.length > 100) throw new Error("its XML is nested too deep")
        const unprefixed = Object.entries(attributes).map(([key, value]) => [local(key), value])
        open?.(local(name), Object.fromEntries(unprefixed), path.at(-1))
        path.push(local(name))
        text = ""
      },
      ontext(more) {
        text += more
      },
      onclosetag(name) {
        path.pop()
        // Excel on Windows writes CRLF, which XML reads as one line feed.
        close?.(local(name), text.replaceAll("\r\n", "\n"), path.at(-1))
        text = ""
      },
    },
    { xmlMode: true },
  )
}

async function explained<Result>(read: () => Promise<Result>): Promise<Result> {
  try {
    return await read()
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw unreadable(msg`This workbook is damaged or cut off: ${messageOf(error).replace(/\.$/, "")}.`)
  }
}
