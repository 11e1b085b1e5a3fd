import { type Message, type Problem, QuoinError, type Use } from "@quoin/core"
import type { Medium, UploadOptions } from "@quoin/fields"
import { t } from "@quoin/fields/kit"

/** A request that failed. `status` is 0 if no answer came. */
export class ApiError extends QuoinError {
  constructor(
    readonly status: number,
    message: string | Message,
    readonly errors: readonly Problem[] = [],
    readonly uses: readonly Use[] = [],
  ) {
    super(message)
  }

  /** Whether the same request may work later. */
  get isPassing(): boolean {
    return this.status < 400 || this.status >= 500 || [401, 408, 429].includes(this.status)
  }
}

export const signedOut = (): string => t`You have been signed out. Sign in again, then come back to this tab.`

export interface Listed<Item> {
  readonly items: readonly Item[]
  readonly next?: string | null
}

/** What the answer to an upload says of the parts of a file that are not used. */
export type UploadNote = Pick<Medium, "note" | "noteI18n">

type Query = Readonly<Record<string, string | undefined>>

/** The admin's calls to its server. */
export class Api {
  constructor(private readonly base: string) {}

  url(path: string, query: Query = {}): string {
    const given = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined)
    return `${this.base}/api${path}${given.length ? `?${new URLSearchParams(given)}` : ""}`
  }

  get<Answer>(path: string, query?: Query): Promise<Answer> {
    return this.#fetch(this.url(path, query), {})
  }

  send<Answer>(
    method: "POST" | "PATCH" | "DELETE",
    path: string,
    body: object = {},
    init?: RequestInit,
  ): Promise<Answer> {
    const headers = { "Content-Type": "application/json" }
    return this.#fetch(this.url(path), { method, headers, body: JSON.stringify(body), ...init })
  }

  /** `fetch` cannot tell how much has been sent. */
  upload<Answer>(
    path: string,
    file: File,
    { signal, onProgress }: Partial<UploadOptions>,
    query?: Query,
  ): Promise<Answer> {
    return new Promise((resolve, reject) => {
      // A server that refuses early cuts the connection, and the browser then never reads why.
      if (file.size > 100_000_000) throw new ApiError(413, t`This file is too large. The limit is ${100} MB.`)
      signal?.throwIfAborted()
      const request = new XMLHttpRequest()
      const body = new FormData()
      body.append("file", file)
      signal?.addEventListener("abort", () => request.abort())
      request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total)
      request.onloadend = () => {
        const answer = answerOf<Answer>(request.status, request.response)
        if (answer instanceof ApiError) reject(answer)
        else resolve(answer)
      }
      request.open("POST", this.url(path, query))
      request.responseType = "json"
      request.send(body)
    })
  }

  async #fetch<Answer>(url: string, init: RequestInit): Promise<Answer> {
    // A connection that has gone silent would otherwise hold up every later save.
    const response = await fetch(url, { signal: AbortSignal.timeout(120_000), ...init }).catch(() => undefined)
    const answer = answerOf<Answer>(response?.status ?? 0, await response?.json().catch(() => undefined))
    if (answer instanceof ApiError) throw answer
    return answer
  }
}

function answerOf<Answer>(
  status: number,
  json?: { detail?: string; i18n?: Message; errors?: Problem[]; uses?: Use[] },
): Answer | ApiError {
  // A proxy may answer with a page of its own, even with the status 200.
  if (status === 204 || (status >= 200 && status < 300 && json)) return json as Answer
  if (!status) return new ApiError(0, t`The server cannot be reached. Check your connection.`)
  if (status === 401) return new ApiError(401, signedOut())
  return new ApiError(
    status,
    json?.i18n ?? json?.detail ?? t`The server gave an unexpected answer (${status}).`,
    json?.errors,
    json?.uses,
  )
}
