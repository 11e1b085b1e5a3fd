import { setTimeout as sleep } from "node:timers/promises"
import type { CredentialsCache, S3Credentials } from "./credentials.ts"

export const ATTEMPTS = 4
/** No further attempt starts after this long. */
const PATIENCE = 45_000
/** The wait for an answer to start, to which an upload adds a second for each 50 KB. */
const TIMEOUT = 30_000

const PERMISSIONS =
  "Check the credentials. They need s3:GetObject, s3:PutObject and s3:DeleteObject on the objects, and s3:ListBucket on the bucket: without that, a missing file is answered with 403 too."

/** Editors may read its message, so the URL is kept apart for the log. A server chooses its answer by the code. */
export class S3Error extends Error {
  override name = "S3Error"
  readonly code: string

  constructor(
    kind: "AWAY" | "DENIED" | "FAILED",
    message: string,
    readonly url: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
    this.code = `QUOIN_STORAGE_${kind}`
  }
}

export function unreachable(url: string, cause: unknown): S3Error {
  const { message, cause: inner } = cause as { message: string; cause?: NodeJS.ErrnoException }
  const reason = inner?.code ?? inner?.message ?? message
  return new S3Error("AWAY", `The storage cannot be reached (${reason}).`, url, { cause })
}

export const isAway = (error: unknown): boolean => error instanceof S3Error && error.code === "QUOIN_STORAGE_AWAY"

export interface S3Request {
  readonly method: string
  readonly url: string
  readonly headers?: Record<string, string>
  readonly body?: Uint8Array
}

/** Signs requests and tries them again. Any of Quoin's can be repeated, since a key always stands for the same bytes. */
export class S3Client {
  constructor(
    private readonly region: string,
    private readonly credentials: CredentialsCache,
  ) {}

  /** Resolves to `undefined` if there is no such object. `read` is part of an attempt, since a body can break off. */
  async send<Result>(request: S3Request, read: (response: Response) => Promise<Result>): Promise<Result | undefined> {
    const deadline = Date.now() + PATIENCE
    for (let attempt = 1; ; attempt++) {
      try {
        const response = await this.#authorised(request)
        return response.ok ? await read(response) : await this.#missing(request, response)
      } catch (cause) {
        const error = cause instanceof S3Error ? cause : unreachable(request.url, cause)
        if (!isAway(error) || attempt === ATTEMPTS || Date.now() > deadline) throw error
      }
      // With jitter, so that requests which were told to slow down do not come back together.
      await sleep(2 ** attempt * 50 * (0.5 + Math.random()))
    }
  }

  /** Credentials can end before their time. The answer to a HEAD does not say that they have, so any refusal may. */
  async #authorised(request: S3Request): Promise<Response> {
    const used = await this.credentials.get()
    const response = await this.#fetch(request, used)
    if (![400, 401, 403].includes(response.status)) return response
    const renewed = await this.credentials.renew()
    if (renewed.accessKeyId === used.accessKeyId && renewed.sessionToken === used.sessionToken) return response
    await response.body?.cancel()
    return this.#fetch(request, renewed)
  }

  async #fetch(request: S3Request, { accessKeyId, secretAccessKey, sessionToken }: S3Credentials): Promise<Response> {
    const { AwsV4Signer } = await import("aws4fetch")
    const { method } = request
    const body = request.body as Uint8Array<ArrayBuffer> | undefined
    const keys = { accessKeyId, secretAccessKey, sessionToken }
    const { url, headers } = await new AwsV4Signer({
      ...request,
      body,
      ...keys,
      region: this.region,
      service: "s3",
    }).sign()
    // The body of the answer has no limit: a slow visitor may be reading it. Node ends one that stalls.
    const waiting = new AbortController()
    const timer = setTimeout(() => waiting.abort(new Error("it does not answer")), TIMEOUT + (body?.length ?? 0) / 50)
    try {
      return await fetch(url, { method, headers, body, signal: waiting.signal })
    } finally {
      clearTimeout(timer)
    }
  }

  /** Throws unless the answer says that the object does not exist. */
  async #missing({ method, url }: S3Request, response: Response): Promise<undefined> {
    const { status } = response
    const code = /<Code>(\w+)</.exec(await response.text())?.[1] ?? ""
    if (status === 404 && code !== "NoSuchBucket" && method !== "PUT") return undefined
    const answered = `The storage answered ${`${status} ${code}`.trim()} to ${method}.`
    if (status >= 500 || status === 429 || status === 408 || /^(RequestTimeout|OperationAborted)$/.test(code)) {
      throw new S3Error("AWAY", answered, url)
    }
    const region = response.headers.get("x-amz-bucket-region")
    if (region && region !== this.region) {
      throw new S3Error("FAILED", `${answered} Set its region to ${region}.`, url)
    }
    if (status === 401 || status === 403 || code.includes("Token") || (status === 400 && method === "HEAD")) {
      throw new S3Error("DENIED", `${answered} ${PERMISSIONS}`, url)
    }
    throw new S3Error("FAILED", answered, url)
  }
}
