// Releases on the document screen: the way into one, and a notice for each that the document is in.
import type { Release, ReleaseSummary } from "@quoin/core"
import { type Choice, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { STARTERS } from "../boot.ts"
import { ask } from "../dialog.ts"
import type { Part, PartHost } from "../document/part.ts"
import { showNotice } from "../notice.ts"
import { field, textField, when } from "../parts.ts"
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
    const items = [saving.document.id]
    const status = this.#mayPublish() ? "open,scheduled" : "open"
    const all = (await api.get<Listed<ReleaseSummary>>("/releases", { status })).items
    const offered = all.filter(({ id }) => !this.#releases.some((own) => own.id === id))
    let chosen = offered.find((release) => release.status === "open")

    function body(redraw: () => void) {
      const choose = ({ target }: { target: HTMLSelectElement }) => {
        chosen = offered.find(({ id }) => id === target.value)
        redraw()
      }
      const options = offered.map(
        (one) => html`<option value=${one.id} .selected=${one === chosen}>${one.title}</option>`,
      )
      const select = html`<select class="q-input" @change=${choose}>${options}<option value="" .selected=${!chosen}>${t`New release`}</option></select>`
      const help = chosen?.publishAt
        ? t`The release is scheduled. What you add goes live ${when(chosen.publishAt)}, as it is now.`
        : t`A release is a group of pages and entries that go live together, such as those of a campaign.`
      return html`${offered.length ? field(t`Release`, select) : nothing}
        ${chosen ? nothing : textField(t`Title of the new release`, "title", "", true)}<p class="q-help">${help}</p>`
    }

    const release = await ask({
      title: t`Add to a release`,
      body,
      action: t`Add`,
      run: ({ title }) =>
        api.send<Release>("POST", chosen ? `/releases/${chosen.id}/items` : "/releases", { title, items }),
    })
    if (!release) return
    await this.#load()
    const undo = async () => {
      await api.send("DELETE", chosen ? `/releases/${release.id}/items/${items[0]}` : `/releases/${release.id}`)
      await this.#load()
    }
    showNotice(t`Added to the release “${release.title}”.`, { undo })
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

function sentenceFor({ title, status, publishAt, item }: ReleaseSummary, isEdited: boolean, isSentBack: boolean): string {
  if (status === "open" || item?.state === "live") return t`This is part of the release “${title}”.`
  if (item?.state === "withdrawn") return t`This has been unpublished, so the release “${title}” cannot go live.`
  if (isSentBack) return t`This has been sent back, so the release “${title}” cannot go live.`
  const time = when(publishAt ?? 0)
  return isEdited
    ? t`An earlier draft goes live ${time} with the release “${title}”.`
    : t`This goes live ${time} with the release “${title}”.`
}
