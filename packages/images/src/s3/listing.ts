import { unescape as decode } from "node:querystring"
import { isAway, type S3Client, S3Error } from "./client.ts"

/** One reading of a URL. Objects can be reached without it, but a list has to be asked of the bucket itself. */
interface Layout {
  readonly bucketUrl: string
  /** The bucket's name, if that is the first segment of the path and not part of the host. */
  readonly name?: string
  readonly prefix: string
}

/** In `https://host/a/b/`, `a` may be the bucket or a folder. Only the service can tell. */
function layoutsOf(root: string): Layout[] {
  const { origin, pathname } = new URL(root)
  // S3 reads a plus in a path as a space.
  const path = decode(pathname.slice(1).replaceAll("+", " "))
  const inHost = { bucketUrl: `${origin}/`, prefix: path }
  const [name] = path.split("/")
  return name ? [{ bucketUrl: `${origin}/${name}/`, name, prefix: path.slice(name.length + 1) }, inHost] : [inHost]
}

export class Listing {
  /** Those that may be right. */
  #layouts: readonly Layout[]

  constructor(
    private readonly root: string,
    private readonly client: S3Client,
  ) {
    this.#layouts = layoutsOf(root)
  }

  async *keys(folder: string): AsyncGenerator<string> {
    let token: string | undefined
    let after = ""
    for (let isTruncated = true; isTruncated; ) {
      const xml = await this.#page(folder, token, after)
      for (const [, stored = ""] of xml.matchAll(/<Key>([^<]*)/g)) {
        // This part is made of hashes, and so needs no unescaping.
        after = stored.slice(stored.lastIndexOf(`${folder}/`))
        // A provider's console keeps an empty object for each folder.
        if (!after.endsWith("/")) yield after
      }
      token = /<NextContinuationToken>([^<]+)/.exec(xml)?.[1]
      isTruncated = xml.includes("<IsTruncated>true<")
    }
  }

  async #page(folder: string, token: string | undefined, after: string): Promise<string> {
    const failures: unknown[] = []
    for (const layout of this.#layouts) {
      const { bucketUrl, name, prefix } = layout
      const query = new URLSearchParams({ "list-type": "2", prefix: `${prefix}${folder}/` })
      if (token) query.set("continuation-token", token)
      else if (after) query.set("start-after", prefix + after)
      try {
        const url = `${bucketUrl}?${String(query).replaceAll("+", "%20")}`
        const xml = await this.client.send({ method: "GET", url }, (response) => response.text())
        if (!xml?.includes("<ListBucketResult")) continue
        const listed = /<Name>([^<]*)/.exec(xml)?.[1]
        if (name && listed && listed !== name) continue
        this.#layouts = [layout]
        return xml
      } catch (error) {
        if (isAway(error)) throw error
        failures.push(error)
      }
    }
    throw failures[0] ?? new S3Error("FAILED", "The storage’s URL names no bucket that can be listed.", this.root)
  }
}
