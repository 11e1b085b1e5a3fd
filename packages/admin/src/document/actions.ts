// What the buttons and the menu above a document do.
import type { Block, Document, Use } from "@quoin/core"
import { t, word } from "@quoin/fields/kit"
import { html } from "lit"
import type { Listed } from "../api.ts"
import { rootOf, STARTERS } from "../boot.ts"
import { ask } from "../dialog.ts"
import { textField, usesList } from "../parts.ts"
import type { Screen } from "../screen.ts"
import { SiteActions } from "../site-actions.ts"
import { type PublishingHost, schedule } from "./publishing.ts"
import { replaceDraft } from "./replacing.ts"
import { savePage } from "./starters.ts"

export { publish } from "./publishing.ts"

/** What the actions need of the screen. */
export interface ActionsHost
  extends PublishingHost,
    Pick<Screen, "attempt" | "may" | "menu" | "notify" | "runAction"> {}

export function openMenu(host: ActionsHost, anchor: HTMLElement): void {
  const { saving } = host
  const { status } = saving.document
  const { kind, plain, singleton, mayWrite, mayPublish, actions } = host.boot.screen
  const goesLive = !plain && kind !== STARTERS
  const isEditor = mayPublish && goesLive
  const unpublish = async () => {
    if (await saving.save()) await siteActions(host).unpublish([saving.document])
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
      isEditor && {
        label: t`Schedule…`,
        icon: "calendar-clock",
        run: () => host.attempt(t`Schedule`, () => schedule(host)),
      },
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

/** It asks and reports as a list does. */
function siteActions(host: ActionsHost): SiteActions {
  return new SiteActions(host, host.boot.screen.kind, () => host.saving.refresh())
}

function scheduleNote({ saving }: ActionsHost): string[] {
  return saving.document.publishAt ? [t`Its scheduled publication is cancelled.`] : []
}

async function discard(host: ActionsHost): Promise<void> {
  const { saving } = host
  const effects = [
    t`The draft is replaced by the live version. Your saved changes stay in the history.`,
    ...host.parts
      .flatMap((part) => part.others?.() ?? [])
      .map((name) => t`${name} has this open too. Their changes are discarded as well, and stay in the history.`),
    ...scheduleNote(host),
  ]
  const body = html`${effects.map((effect) => html`<p>${effect}</p>`)}`
  if (!(await ask({ title: t`Discard the draft?`, body, action: t`Discard` }))) return
  if (!(await saving.save())) saving.revert()
  await replaceDraft(saving, "discard", {}, t`The draft is discarded.`)
}

async function trash(host: ActionsHost): Promise<void> {
  const { saving, boot } = host
  if (await saving.save()) await siteActions(host).trashAndLeave(saving.document, boot.base + rootOf(boot.screen.kind))
}

function share(host: ActionsHost): Promise<boolean> {
  return host.attempt(t`The preview could not be shared`, async () => {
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
      body: items.length
        ? usesList(host.boot.base, items)
        : html`<p>${t`It is not used in any content that you can see.`}</p>`,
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
