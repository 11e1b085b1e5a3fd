// Releases on the document screen: the way into one, and a notice for each that the document is in.
import type { ReleaseSummary } from "@quoin/core"
import { type Choice, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { STARTERS } from "../boot.ts"
import type { Part, PartHost } from "../document/part.ts"
import { showNotice } from "../notice.ts"
import { when } from "../parts.ts"
import { addToRelease } from "./adding.ts"
import { failureOf, releaseUrl } from "./wording.ts"

export function releasesPart(host: PartHost): Part | undefined {
  const { plain, kind } = host.boot.screen
  return plain || kind === STARTERS || !host.may("releases.read") ? undefined : new ReleasesPart(host)
}

class ReleasesPart implements Part {
  #releases: readonly ReleaseSummary[] = []
  /** What the document was like when they were read. Publishing it and unpublishing it change what they do with it. */
  #standing: string
  #asked = 0

  constructor(private readonly host: PartHost) {
    this.#standing = this.#standingNow()
    this.#load()
  }

  notice(): TemplateResult[] {
    return this.#releases.map((release) => this.#noticeOf(release))
  }

  menu(): Choice[] {
    const { host } = this
    if (!host.boot.screen.mayWrite || !host.may("releases.write")) return []
    return [{ label: t`Add to a release…`, icon: "package", run: () => host.attempt(t`Not added`, () => this.#add()) }]
  }

  updated(): void {
    if (this.#standing === this.#standingNow()) return
    this.#standing = this.#standingNow()
    this.#load()
  }

  heard(topic?: string): void {
    if (topic === undefined || topic === "releases") this.#load()
    // The release may have published it.
    if (topic === "releases") this.host.saving.refresh()
  }

  #standingNow(): string {
    const { publishedAt, status } = this.host.saving.document
    return status === "draft" ? status : String(publishedAt)
  }

  #mayPublish(): boolean {
    return this.host.boot.screen.mayPublish && this.host.may("releases.publish")
  }

  #noticeOf(release: ReleaseSummary): TemplateResult {
    const { id, status, item, isPartial } = release
    const { saving, boot } = this.host
    const isEdited = status !== "open" && (saving.dirty || saving.document.version > (item?.version ?? 0))
    const isWithdrawn = item?.state === "withdrawn"
    const offersDraft = (isEdited || isWithdrawn) && !isPartial && this.#mayPublish()
    const useDraft = () => this.host.attempt(t`Not added`, () => this.#useDraft(release))
    const isSentBack = status !== "open" && !isEdited && saving.document.review === "sentBack"
    return html`<p class="notice">
      <span dir="auto">${failureOf(release) || sentenceFor(release, isEdited, isSentBack)}</span>
      ${offersDraft ? html`<button type="button" class="q-button" @click=${useDraft}>${t`Use the latest draft`}</button>` : nothing}
      <a class="link" href=${releaseUrl(boot.base, id)}>${t`Open the release`}</a>
    </p>`
  }

  async #useDraft({ id }: ReleaseSummary): Promise<void> {
    const { api, saving } = this.host
    if (!(await saving.save())) return
    await api.send("POST", `/releases/${id}/items`, { items: [saving.document.id] })
    await this.#load()
    showNotice(t`The release has the latest draft of “${saving.document.title}”.`)
  }

  async #add(): Promise<void> {
    const { api, saving } = this.host
    if (!(await saving.save())) return
    const adding = { ids: [saving.document.id], mayPublish: this.#mayPublish(), except: this.#releases }
    await addToRelease(api, adding, () => this.#load())
  }

  /** If it fails, the notices stay as they were. Publishing asks the server itself. */
  async #load(): Promise<void> {
    const { api, saving } = this.host
    const asked = ++this.#asked
    const query = { document: saving.document.id, status: "open,scheduled,failed" }
    const answer = await api.get<Listed<ReleaseSummary>>("/releases", query).catch(() => undefined)
    if (!answer || asked !== this.#asked) return
    this.#releases = answer.items
    this.host.requestUpdate()
  }
}

function sentenceFor(
  { title, status, publishAt, item }: ReleaseSummary,
  isEdited: boolean,
  isSentBack: boolean,
): string {
  if (status === "open" || item?.state === "live") return t`This is part of the release “${title}”.`
  if (item?.state === "withdrawn") return t`This has been unpublished, so the release “${title}” cannot go live.`
  if (isSentBack) return t`This has been sent back, so the release “${title}” cannot go live.`
  const time = when(publishAt ?? 0)
  return isEdited
    ? t`An earlier draft goes live ${time} with the release “${title}”.`
    : t`This goes live ${time} with the release “${title}”.`
}
