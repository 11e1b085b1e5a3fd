// Receiving what Quoin sends, as https://www.standardwebhooks.com specifies. It needs only Web Crypto.

/** Sent after each change to what visitors see. */
export interface WebhookEvent {
  readonly type: "site.changed"
  /** When the change was made. */
  readonly timestamp: string
  readonly data: {
    /** The addresses that show something else now, or nothing. */
    readonly urls: readonly string[]
    /** Whether any other may have changed too, as after a change to a menu or an entry. */
    readonly all: boolean
    /** The names of the collections whose live entries have changed. */
    readonly collections: readonly string[]
  }
}

/** A request that Quoin has not sent, or sent too long ago. */
export class WebhookError extends Error {
  override name = "WebhookError"
}

/** The body exactly as it was sent, and the headers in either the standard form or Node's. */
interface Received {
  readonly body: string | Uint8Array
  readonly headers: Headers | { readonly [name: string]: string | readonly string[] | undefined }
}

const TOLERANCE = 5 * 60

/**
 * The event in a webhook. It throws a `WebhookError` unless that was signed with the secret in the last five minutes.
 *
 * @example
 * const { data } = await verifyWebhook(request, process.env.WEBHOOK_SECRET)
 */
export async function verifyWebhook(request: Request | Received, secret: string | undefined): Promise<WebhookEvent> {
  const key = await keyOf(secret)
  const id = headerOf(request, "webhook-id")
  const timestamp = headerOf(request, "webhook-timestamp")
  const signatures = headerOf(request, "webhook-signature").split(" ")
  const isRecent = Math.abs(Date.now() / 1000 - Number(timestamp)) <= TOLERANCE
  if (!isRecent) throw new WebhookError("The webhook's timestamp is more than five minutes from this machine's time.")

  const body = await bodyOf(request)
  const signed = new TextEncoder().encode(`${id}.${timestamp}.${body}`)
  for (const signature of signatures) {
    const bytes = signature.startsWith("v1,") && fromBase64(signature.slice("v1,".length))
    if (bytes && (await crypto.subtle.verify("HMAC", key, bytes, signed))) return JSON.parse(body)
  }
  throw new WebhookError("The webhook is not signed with this secret, or its body has been changed.")
}

async function bodyOf(request: Request | Received): Promise<string> {
  const body = "text" in request ? await request.text() : request.body
  if (typeof body === "string") return body
  if (ArrayBuffer.isView(body)) return new TextDecoder().decode(body)
  throw new TypeError(
    'verifyWebhook() needs the body as text or bytes, before it is parsed. In Express, put the route before express.json(), with express.raw({ type: "application/json" }).',
  )
}

function keyOf(secret: string | undefined) {
  const isSecret = typeof secret === "string" && secret.startsWith("whsec_")
  const bytes = isSecret ? fromBase64(secret.slice("whsec_".length)) : undefined
  if (!bytes?.length) throw new TypeError('verifyWebhook() needs the secret, which is "whsec_" and base64.')
  return crypto.subtle.importKey("raw", bytes, { name: "HMAC", hash: "SHA-256" }, false, ["verify"])
}

function headerOf({ headers }: Request | Received, name: string): string {
  const value = typeof headers.get === "function" ? headers.get(name) : (headers as Record<string, unknown>)[name]
  if (!value) throw new WebhookError(`The request has no header "${name}".`)
  return String(value)
}

function fromBase64(text: string) {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0))
  } catch {
    return undefined
  }
}
