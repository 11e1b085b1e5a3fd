import { buffer } from "node:stream/consumers"
import { listening } from "./servers.ts"

const PAGE = 2
const escaped = (text: string) => text.replaceAll("&", "&amp;")

/**
 * A stand-in for a bucket named `site`, which answers as Amazon documents. With `inHost` the name is no part of the path.
 * Each of `faults` answers one request in its place. With `token`, it takes only that session token.
 */
export async function startBucket({ inHost = false } = {}) {
  const bucket = { objects: new Map<string, Buffer>(), faults: [], requests: [], mayList: true, token: "", url: "" }
  const origin = await listening(() => async (request, response) => {
    const { method, headers } = request
    const { pathname, searchParams } = new URL(request.url, origin)
    const body = await buffer(request)
    const refuse = (status, code) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`)
    bucket.requests.push({ method, pathname, headers })
    if (bucket.faults.length) return bucket.faults.shift()(response, refuse)
    const isSigned = headers.authorization?.includes("x-amz-security-token")
    if (bucket.token && (!isSigned || headers["x-amz-security-token"] !== bucket.token))
      return refuse(400, "ExpiredToken")
    if (!inHost && !pathname.startsWith("/site/")) return refuse(404, "NoSuchBucket")
    const key = decodeURIComponent(pathname.slice(inHost ? 1 : "/site/".length))
    if (!key) return bucket.mayList ? response.end(list(searchParams)) : refuse(403, "AccessDenied")
    if (method === "PUT") bucket.objects.set(key, body)
    if (method === "DELETE") bucket.objects.delete(key)
    if (method === "PUT" || method === "DELETE") return response.end()
    const object = bucket.objects.get(key)
    if (!object) return bucket.mayList ? refuse(404, "NoSuchKey") : refuse(403, "AccessDenied")
    const [, start, end] = /(\d+)-(\d*)/.exec(headers.range ?? "") ?? []
    if (!start) return response.end(object)
    response.writeHead(206).end(object.subarray(Number(start), end ? Number(end) + 1 : undefined))
  })

  function list(query: URLSearchParams): string {
    const after = Buffer.from(query.get("continuation-token") ?? "", "base64").toString()
    const keys = [...bucket.objects.keys()].filter((key) => key.startsWith(query.get("prefix")) && key > after).sort()
    const contents = keys.slice(0, PAGE).map((key) => `<Contents><Key>${escaped(key)}</Key></Contents>`)
    const token = keys.length > PAGE && Buffer.from(keys[PAGE - 1]).toString("base64")
    const next = token ? `<NextContinuationToken>${token}</NextContinuationToken>` : ""
    return `<ListBucketResult><Name>site</Name><IsTruncated>${Boolean(token)}</IsTruncated>${next}${contents.join("")}</ListBucketResult>`
  }

  bucket.url = inHost ? origin : `${origin}/site`
  return bucket
}

export const KEYS = { accessKeyId: "id", secretAccessKey: "secret" }
export const slowDown = (_, refuse) => refuse(503, "SlowDown")
