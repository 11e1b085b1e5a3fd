import { Readable } from "node:stream"
import { type ByteRange, partOf, type Storage } from "./storage.ts"

export interface S3Options {
  /** The URL of the bucket, such as `https://my-bucket.s3.eu-west-1.amazonaws.com` or `https://example.com/my-bucket`. */
  readonly bucket: string
  readonly accessKeyId: string
  readonly secretAccessKey: string
  /** `us-east-1` unless given. */
  readonly region?: string
  /** Where visitors reach the bucket. Only what is under `renditions/` may be public. Without it, the site serves those. */
  readonly publicUrl?: string
}

const TYPES: Record<string, string> = { jpg: "jpeg", svg: "svg+xml" }

/** A storage in a bucket of any service that speaks S3. */
export function s3Storage({ bucket, publicUrl, region = "us-east-1", ...keys }: S3Options): Storage {
  const missing = Object.entries({ bucket, ...keys }).find(([, value]) => !value)
  if (missing) throw new TypeError(`An S3 storage needs its ${missing[0]}.`)
  const root = bucket.replace(/\/?$/, "/")
  const client = import("aws4fetch").then(
    ({ AwsClient }) => new AwsClient({ ...keys, region, service: "s3", retries: 3 }),
  )

  /** Resolves to `undefined` if there is no such object. */
  async function send(method: string, key: string, init: RequestInit = {}): Promise<Response | undefined> {
    const response = await (await client)
      .fetch(root + key, { method, signal: AbortSignal.timeout(300_000), ...init })
      .catch((cause: Error) => {
        throw new Error(
          `The storage at ${root} cannot be reached (${(cause.cause as Error | undefined)?.message ?? cause.message}).`,
          { cause },
        )
      })
    if (response.ok) return response
    const code = /<Code>(.*?)</.exec(await response.text())?.[1]
    if (response.status === 404 && code !== "NoSuchBucket") return undefined
    throw new Error(`The storage at ${root} answered ${response.status} ${code ?? ""} to ${method} ${key}.`)
  }

  async function stream(key: string, range?: ByteRange) {
    const response = await send("GET", key, range && { headers: { Range: `bytes=${range.start}-${range.end}` } })
    if (!response?.body) return undefined
    const body = Readable.from(response.body)
    return range && response.status !== 206 ? partOf(body, range) : body
  }

  return {
    publicUrl,
    has: async (key) => Boolean(await send("HEAD", key)),
    delete: async (key) => void (await send("DELETE", key)),
    async read(key) {
      const response = await send("GET", key)
      return response && Buffer.from(await response.arrayBuffer())
    },
    stream: Object.assign(stream, { takesRange: true }),
    async write(key, bytes) {
      const extension = /^renditions\/.*\.(\w+)$/.exec(key)?.[1]
      const headers = {
        "Content-Type": extension ? `image/${TYPES[extension] ?? extension}` : "application/octet-stream",
        "Cache-Control": extension ? "public, max-age=31536000, immutable" : "private",
      }
      await (await send("PUT", key, { body: bytes as Uint8Array<ArrayBuffer>, headers }))?.arrayBuffer()
    },
    // Keys are made of hashes, and so need no unescaping.
    async *list(folder) {
      for (let after = "", more = true; more; ) {
        const query = new URLSearchParams({
          "list-type": "2",
          prefix: `${folder}/`,
          ...(after && { "start-after": after }),
        })
        const xml = (await (await send("GET", `?${query}`))?.text()) ?? ""
        for ([, after = ""] of xml.matchAll(/<Key>(.*?)</g)) yield after
        more = xml.includes("<IsTruncated>true<")
      }
    },
  }
}
