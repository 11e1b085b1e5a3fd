// What the buttons and the menu above a document do.
import { type Block, type Document, findNode, type Problem, type Use } from "@quoin/core"
import { problemText, t, word } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import type { Listed } from "../api.ts"
import { rootOf, STARTERS } from "../boot.ts"
import { ask } from "../dialog.ts"
import { field, textField, usesList } from "../parts.ts"
import type { Screen } from "../screen.ts"
import type { OpenDocument } from "./open-document.ts"
import type { Part } from "./part.ts"
import { savePage } from "./starters.ts"
import { blockName } from "./values.ts"

/** What the actions need of the screen. */
export interface ActionsHost extends OpenDocument, Pick<Screen, "attempt" | "may" | "menu" | "notify" | "runAction"> {
  readonly parts: readonly Part[]
  showProblem(problem: Problem): void
  /** Leads to the first thing that the server has refused. */
  showRefusal(): Promise<void>
}

export function openMenu(host: ActionsHost, anchor: HTMLElement): void {
  const { saving } = host
  const { status } = saving.document
  const { kind, plain, singleton, mayWrite, mayPublish, actions } = host.boot.screen
  const goesLive = !plain && kind !== STARTERS
  const isEditor = mayPublish && goesLive
  const unpublish = async () => {
    const done = [t`It is no longer on the site.`, ...scheduleNote(host)].join(" ")
    if (await saving.act("unpublish")) host.notify(done)
  }
  host.menu(
    anchor,
    t`More`,
    [
      mayWrite && goesLive && { label: t`Share a preview…`, icon: "link", run: () => share(host) },
      kind !== STARTERS && { label: t`Where it is used…`, icon: "search", run: () => showUses(host) },
      kind === "page" &&
        host.may(`collections.${STARTERS}.write`) && {
          label: t`Save as a starter…`,
          icon: "layout-template",
          run: () => savePage(host),
        },
    ],
    [
      isEditor && { label: t`Schedule…`, icon: "calendar-clock", run: () => schedule(host) },
      isEditor && status !== "draft" && { label: t`Unpublish`, icon: "eye-off", run: unpublish },
      mayWrite &&
        !plain &&
        status !== "draft" &&
        (status === "changed" || saving.dirty) && {
          label: t`Discard the draft…`,
          icon: "rotate-ccw",
          run: () => discard(host),
        },
    ],
    host.parts.flatMap((part) => part.menu?.() ?? []),
    actions.map(({ key, title }) => {
      const run = async () => {
        if (await saving.save()) await host.runAction(`toolbar/${key}`, kind, [saving.document.id])
      }
      return { label: word(title), icon: "puzzle", run }
    }),
    [
      mayPublish &&
        !singleton &&
        saving.document.id !== host.boot.user.subtree && {
          label: t`Move to the trash`,
          icon: "trash-2",
          run: () => trash(host),
        },
    ],
  )
}

export async function publish(host: ActionsHost): Promise<void> {
  const { saving } = host
  if (!(await saving.save())) return
  for (const part of host.parts) if ((await part.allowsPublishing?.()) === false) return
  if (!(await confirmWarnings(host, t`Publish anyway`))) return
  const published = await saving.act("publish", (version) => ({ version }))
  if (!published) await host.showRefusal()
}

/** Tells whether to go on. Problems come first, and the server names those. */
async function confirmWarnings(host: ActionsHost, action: string): Promise<boolean> {
  const { api, path, saving, plugins } = host
  if (saving.document.problems.length) return true
  const { items } = await api.get<Listed<Problem>>(`${path}/warnings`).catch(() => ({ items: [] }))
  if (!items.length) return true
  const answer = await ask<true | Problem>({
    title: t`Before you publish`,
    action,
    body(_, close) {
      const item = (warning: Problem) => {
        const block = findNode(plugins, saving.draft.content, warning.block ?? "")?.node.block
        const link =
          block &&
          html`<button type="button" class="link" @click=${() => close(warning)}>${blockName(plugins, block)}</button>`
        return html`<li>${problemText(warning)}${link ? html`<br>${link}` : nothing}</li>`
      }
      return html`<ul class="uses">${items.map(item)}</ul>`
    },
  })
  if (typeof answer === "object") {
    host.showProblem(answer)
    requestAnimationFrame(() => goToLink(answer))
  }
  return answer === true
}

/** If a warning names a link of the text that has the focus, puts the caret in it. */
function goToLink({ i18n }: Problem): void {
  const links = document.activeElement?.querySelectorAll("a") ?? []
  const link = [...links].find((one) => i18n?.values.includes(one.getAttribute("href") ?? ""))
  if (!link) return
  const words = document.createTreeWalker(link, NodeFilter.SHOW_TEXT).nextNode()
  getSelection()?.collapse(words, 1)
  link.scrollIntoView({ block: "center" })
}

async function schedule(host: ActionsHost): Promise<void> {
  const { api, path, saving } = host
  if (!(await saving.save())) return
  const { publishAt, unpublishAt } = saving.document
  const local = (time: string | null) =>
    time ? new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16) : ""
  const input = (name: string, time: string | null) =>
    html`<input class="q-input" type="datetime-local" name=${name} value=${local(time)}>`
  const instant = (time: string | undefined) => (time ? new Date(time).toISOString() : null)
  await ask({
    title: t`Schedule`,
    body: html`${field(t`Publish at`, input("publishAt", publishAt), t`The draft goes live as it is now. Later edits wait for you to publish or schedule again.`)}
      ${field(t`Unpublish at`, input("unpublishAt", unpublishAt))}
      <p class="q-help">${t`Times are those of ${Intl.DateTimeFormat().resolvedOptions().timeZone}. Empty one to cancel it.`}</p>`,
    action: t`Save`,
    async run(values) {
      if (values.publishAt && !(await confirmWarnings(host, t`Schedule anyway`))) return
      const times = { publishAt: instant(values.publishAt), unpublishAt: instant(values.unpublishAt) }
      await api.send("POST", `${path}/schedule`, { ...times, version: saving.document.version })
      await saving.refresh()
    },
  })
}

function scheduleNote({ saving }: ActionsHost): string[] {
  return saving.document.publishAt ? [t`Its scheduled publication is cancelled.`] : []
}

async function discard(host: ActionsHost): Promise<void> {
  const { saving } = host
  const effects = [
    t`It goes back to the live version. What has been saved stays in the history.`,
    ...scheduleNote(host),
  ]
  const body = html`${effects.map((effect) => html`<p>${effect}</p>`)}`
  if (!(await ask({ title: t`Discard the draft?`, body, action: t`Discard` }))) return
  if (!(await saving.save())) saving.revert()
  await saving.act("discard")
}

async function trash(host: ActionsHost): Promise<void> {
  const { api, path, saving, boot } = host
  if (!(await saving.save())) return
  const deleted = await host.attempt(t`Not deleted`, () => api.send("DELETE", path))
  if (!deleted) return
  location.assign(boot.base + (host.may("trash.read") ? "/trash" : rootOf(boot.screen.kind)))
}

function share(host: ActionsHost): Promise<boolean> {
  return host.attempt(t`No link was made`, async () => {
    await host.saving.save()
    const { PreviewLinks } = await import("../later.ts")
    await new PreviewLinks(host.api, host.path).open()
  })
}

function showUses(host: ActionsHost): Promise<boolean> {
  return host.attempt(t`Used on`, async () => {
    const { items } = await host.api.get<Listed<Use>>(`${host.path}/uses`)
    await ask({
      title: t`Used on`,
      body: items.length ? usesList(host.boot.base, items) : html`<p>${t`Nowhere that you can see.`}</p>`,
    })
  })
}

/** Stores blocks as shared ones. They are published at once if they can be, since nothing live shows them yet. */
export function shareBlocks(host: ActionsHost, blocks: readonly Block[]): Promise<string | undefined> {
  const { api } = host
  return ask({
    title: t`Share with other pages`,
    body: html`${textField(t`Title`, "title", "", true)}<p class="q-help">${t`The blocks are then edited in one place, for every page that shows them.`}</p>`,
    action: t`Share`,
    async run({ title }) {
      const { id, problems } = await api.send<Document>("POST", "/shared", { title, content: { main: blocks } })
      if (host.may("collections.shared.publish") && !problems.length) await api.send("POST", `/shared/${id}/publish`)
      return id
    },
  })
}
