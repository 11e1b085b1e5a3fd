// The admin's editor without its screen: the real saving, merging and relaying, against a real server.
import { setTimeout as sleep } from "node:timers/promises"
import { Api, ApiError } from "../../packages/admin/src/api.ts"
import { Saving } from "../../packages/admin/src/document/saving.ts"
import { Session } from "../../packages/admin/src/document/together/session.ts"
import { richTextOf, tokensOf, valueIn, withValues } from "../../packages/core/src/changes.ts"

/** Reads server-sent events until the signal or the server ends them. */
export async function readEvents(response: Response, take: (messages) => void): Promise<void> {
  let rest = ""
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    const events = (rest + chunk).split("\n\n")
    rest = events.pop()
    for (const event of events) take(JSON.parse(event.slice("data: ".length)))
  }
}

export class Typist {
  saving
  session
  /** Decides on each request, which may be made to wait: it goes `through`, is `dropped`, or its answer is `lost`. */
  network = async (_method: string, _path: string) => "through"
  /** Gets each batch of messages, and passes it on or not. */
  receive = (messages) => this.session.hear(messages)
  caret = {}
  #caretOffset: number | undefined
  #listening = new AbortController()

  constructor(
    /** That of the admin. */
    public url: string,
    readonly headers: Record<string, string>,
    readonly path: string,
  ) {}

  async open({ plugins = new Map(), role = "admin" } = {}) {
    const api = new Api("")
    api.get = (path, query) => this.#request("GET", api.url(path, query))
    api.send = (method, path, body = {}) => this.#request(method, api.url(path), body)
    const idle = () => {}
    const host = {
      api,
      path: this.path,
      plugins,
      role,
      outgoing: (draft) => draft,
      received: idle,
      requestUpdate: idle,
    }
    this.saving = new Saving(host, await api.get(this.path))
    this.session = new Session({
      ...host,
      saving: this.saving,
      client: crypto.randomUUID(),
      mayWrite: true,
      sharesTexts: true,
      caret: () => this.caret,
      caretIn: () => this.#caretOffset,
      willReceive: idle,
      peopleChanged: idle,
      heard: idle,
      soon: () => sleep(0),
    })
    await this.connect()
    return this
  }

  async connect() {
    this.hangUp()
    const { signal } = this.#listening
    const query = new URLSearchParams(this.session.query)
    const response = await fetch(`${this.url}/api${this.path}/live?${query}`, { headers: this.headers, signal })
    readEvents(response, (messages) => this.receive(messages)).catch(() => {})
  }

  hangUp() {
    this.#listening.abort()
    this.#listening = new AbortController()
    this.session.lostTouch()
  }

  tokens(spot) {
    return tokensOf(valueIn(this.saving.draft, spot)?.value)
  }

  /** Replaces tokens, as a key does. A string stands for its letters. */
  splice(spot, index: number, count: number, added) {
    const tokens = typeof added === "string" ? [...added].map((value) => ({ value, marks: {} })) : added
    const value = richTextOf(this.tokens(spot).toSpliced(index, count, ...tokens))
    this.#caretOffset = index + tokens.length
    this.saving.change(withValues(this.saving.draft, [[spot, value]]))
    this.#caretOffset = undefined
    const anchor = this.session.merger.open(spot)?.shared.anchorAt(index + tokens.length)
    this.caret = { ...spot, anchor, head: anchor }
  }

  /** Types at the caret. */
  type(letters: string) {
    const { block, pointer, head } = this.caret
    this.splice({ block, pointer }, this.session.merger.open(this.caret).shared.offsetOf(head), 0, letters)
  }

  async #request(method, path, body?) {
    const fate = await this.network(method, path)
    const headers = { ...this.headers, "content-type": "application/json" }
    const init = { method, headers, body: body && JSON.stringify(body) }
    const response = fate === "dropped" ? undefined : await fetch(this.url + path, init).catch(() => {})
    const json = await response?.json().catch(() => undefined)
    if (!response || fate === "lost") throw new ApiError(0, "No answer")
    if (!response.ok) throw new ApiError(response.status, json?.detail ?? "", json?.errors)
    return json
  }
}
