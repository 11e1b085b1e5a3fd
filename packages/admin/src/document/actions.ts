// What the buttons and the menu above a document do.
import { type Block, type Document, findNode, type Problem, type Use } from "@quoin/core"
import { problemText, t, word } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import type { Listed } from "../api.ts"
import { ask, showSecret } from "../dialog.ts"
import { field, textField, usesList, when } from "../parts.ts"
import type { DocumentEditor } from "./editor.ts"
import { blockName } from "./values.ts"

export function openMenu(editor: DocumentEditor, anchor: HTMLElement): void {
  const { saving } = editor
  const { status } = saving.document
  const { kind, plain, singleton, mayWrite, mayPublish, actions } = editor.boot.screen
  const isEditor = mayPublish && !plain
  const act = (action: string, done: string) => async () => (await saving.act(action)) && editor.notify(done)
  const unpublish = act("unpublish", t`It is no longer on the site.`)
  editor.menu(
    anchor,
    t`More`,
    [
      mayWrite && !plain && { label: t`Share a preview…`, icon: "link", run: () => share(editor) },
      { label: t`Where it is used…`, icon: "search", run: () => showUses(editor) },
    ],
    [
      isEditor && { label: t`Schedule…`, icon: "calendar-clock", run: () => schedule(editor) },
      isEditor && status !== "draft" && { label: t`Unpublish`, icon: "eye-off", run: unpublish },
      mayWrite &&
        !plain &&
        status !== "draft" &&
        (status === "changed" || saving.dirty) && {
          label: t`Discard the draft…`,
          icon: "rotate-ccw",
          run: () => discard(editor),
        },
    ],
    actions.map(({ key, title }) => {
      const run = async () => (await saving.save()) && editor.runAction(`toolbar/${key}`, kind, [saving.document.id])
      return { label: word(title), icon: "puzzle", run }
    }),
    [
      mayPublish &&
        !singleton &&
        saving.document.id !== editor.boot.user.subtree && {
          label: t`Move to the trash`,
          icon: "trash-2",
          run: () => trash(editor),
        },
    ],
  )
}

export async function publish(editor: DocumentEditor): Promise<void> {
  const { saving } = editor
  if (!(await saving.save()) || !(await heedsWarnings(editor, t`Publish anyway`))) return
  if (!(await saving.act("publish", (version) => ({ version })))) await editor.showRefusal()
}

/** Tells whether to go on. Problems come first, and the server names those. */
async function heedsWarnings(editor: DocumentEditor, action: string): Promise<boolean> {
  const { api, path, saving, plugins } = editor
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
  if (typeof answer === "object") editor.content?.showProblem(answer)
  return answer === true
}

async function schedule(editor: DocumentEditor): Promise<void> {
  const { api, path, saving } = editor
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
      if (values.publishAt && !(await heedsWarnings(editor, t`Schedule anyway`))) return
      const times = { publishAt: instant(values.publishAt), unpublishAt: instant(values.unpublishAt) }
      await api.send("POST", `${path}/schedule`, { ...times, version: saving.document.version })
      await saving.refresh()
    },
  })
}

async function discard(editor: DocumentEditor): Promise<void> {
  const { saving } = editor
  const body = html`<p>${t`It goes back to the live version. What has been saved stays in the history.`}</p>`
  if (!(await ask({ title: t`Discard the draft?`, body, action: t`Discard` }))) return
  if (!(await saving.save())) saving.revert()
  await saving.act("discard")
}

async function trash(editor: DocumentEditor): Promise<void> {
  const { api, path, saving, boot } = editor
  if (!(await saving.save()) || !(await editor.attempt(t`Not deleted`, () => api.send("DELETE", path)))) return
  location.assign(`${boot.base}/trash`)
}

function share(editor: DocumentEditor): Promise<boolean> {
  return editor.attempt(t`No link was made`, async () => {
    await editor.saving.save()
    const { url, expiresAt } = await editor.api.send<{ url: string; expiresAt: string }>("POST", `${editor.path}/share`)
    await showSecret(
      t`Share a preview`,
      t`Link`,
      url,
      t`Anyone who has it sees the latest saved draft, until ${when(expiresAt)}.`,
    )
  })
}

function showUses(editor: DocumentEditor): Promise<boolean> {
  return editor.attempt(t`Used on`, async () => {
    const { items } = await editor.api.get<Listed<Use>>(`${editor.path}/uses`)
    await ask({
      title: t`Used on`,
      body: items.length ? usesList(editor.boot.base, items) : html`<p>${t`Nowhere.`}</p>`,
    })
  })
}

/** Stores blocks as shared ones. They are published at once if they can be, since nothing live shows them yet. */
export function shareBlocks(editor: DocumentEditor, blocks: readonly Block[]): Promise<string | undefined> {
  const { api } = editor
  return ask({
    title: t`Share with other pages`,
    body: html`${textField(t`Title`, "title", "", true)}<p class="q-help">${t`The blocks are then edited in one place, for every page that shows them.`}</p>`,
    action: t`Share`,
    async run({ title }) {
      const { id, problems } = await api.send<Document>("POST", "/shared", { title, content: { main: blocks } })
      if (editor.may("editor") && !problems.length) await api.send("POST", `/shared/${id}/publish`)
      return id
    },
  })
}
