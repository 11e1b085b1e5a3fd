import { Readable } from "node:stream"
import { type ByteRange, partOf, type Storage } from "../storage.ts"
import { ATTEMPTS, S3Client, unreachable } from "./client.ts"
import { CredentialsCache, type CredentialsProvider } from "./credentials.ts"
import { Listing } from "./listing.ts"

export interface S3Options {
  /**
   * The URL of the bucket, such as `https://my-bucket.s3.eu-west-1.amazonaws.com` or `https://example.com/my-bucket`.
   * A folder may follow.
   */
  readonly bucket: string
  readonly accessKeyId?: string
  readonly secretAccessKey?: string
  /** For temporary credentials. */
  readonly sessionToken?: string
  /** In place of those three: supplies credentials, and new ones when they expire. A provider of the AWS SDK fits. */
  readonly credentials?: CredentialsProvider
  /** `us-east-1` unless given. */
  readonly region?: string
  /** Where visitors reach the bucket. Only what is under `renditions/` may be public. Without it, the site serves those. */
  readonly publicUrl?: string
}

const TYPES: Record<string, string> = { jpg: "jpeg", svg: "svg+xml" }

/** A storage in a bucket of any service that speaks S3. */
export function s3Storage(options: S3Options): Storage {
  const root = rootOf(options)
  const client = new S3Client(options.region || "us-east-1", new CredentialsCache(providerOf(options)))
  const listing = new Listing(root, client)
  const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer())
  const stream = (key: string, range?: ByteRange) => download(client, root + key, range)

  return {
    publicUrl: options.publicUrl,
    has: async (key) => Boolean(await client.send({ method: "HEAD", url: root + key }, bytesOf)),
    delete: async (key) => void (await client.send({ method: "DELETE", url: root + key }, bytesOf)),
    read: (key) => client.send({ method: "GET", url: root + key }, bytesOf),
    stream: Object.assign(stream, { takesRange: true }),
    list: (folder) => listing.keys(folder),
    async write(key, body) {
      const extension = /^renditions\/.*\.(\w+)$/.exec(key)?.[1]
      const headers = {
        "Content-Type": extension ? `image/${TYPES[extension] ?? extension}` : "application/octet-stream",
        "Cache-Control": extension ? "public, max-age=31536000, immutable" : "private",
      }
      await client.send({ method: "PUT", url: root + key, headers, body }, bytesOf)
    },
  }
}

function rootOf({ bucket }: S3Options): string {
  if (!bucket) throw new TypeError("An S3 storage needs its bucket.")
  const url = URL.canParse(bucket) ? new URL(bucket) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.search) {
    throw new TypeError(
      "An S3 storage needs its bucket as a URL, such as https://my-bucket.s3.eu-west-1.amazonaws.com.",
    )
  }
  return url.origin + url.pathname.replace(/\/?$/, "/")
}

function providerOf({ credentials, accessKeyId, secretAccessKey, sessionToken }: S3Options): CredentialsProvider {
  if (typeof credentials === "function") return credentials
  if (!accessKeyId) throw new TypeError("An S3 storage needs its accessKeyId, or a function as its credentials.")
  if (!secretAccessKey) throw new TypeError("An S3 storage needs its secretAccessKey.")
  return () => ({ accessKeyId, secretAccessKey, sessionToken })
}

/** A download that breaks off goes on where it was. */
async function download(client: S3Client, url: string, range?: ByteRange): Promise<Readable | undefined> {
  const { start, end } = range ?? { start: 0, end: Number.POSITIVE_INFINITY }
  const open = (offset: number) => {
    const isPart = range || offset > 0
    const headers = isPart ? { Range: `bytes=${offset}-${range?.end ?? ""}` } : undefined
    return client.send({ method: "GET", url, headers }, async (response) => {
      const body = Readable.fromWeb(response.body as Parameters<typeof Readable.fromWeb>[0])
      // An error is met when the body is read. Until then it must not end the process.
      body.on("error", () => {})
      return isPart && response.status !== 206 ? partOf(body, { start: offset, end }) : body
    })
  }
  let body = await open(start)
  if (!body) return undefined

  async function* chunks() {
    let offset = start
    for (let attempt = 1; ; attempt++) {
      try {
        for await (const chunk of body as AsyncIterable<Buffer>) {
          offset += chunk.length
          yield chunk
        }
        return
      } catch (cause) {
        body = attempt < ATTEMPTS && !stream.destroyed ? await open(offset) : undefined
        if (!body) throw unreachable(url, cause)
      }
    }
  }
  const stream: Readable = Readable.from(chunks(), { objectMode: false })
  return stream.once("close", () => body?.destroy())
}
