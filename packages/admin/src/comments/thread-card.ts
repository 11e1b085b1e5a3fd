import { type Comment, isStretch, type Thread } from "@quoin/core/comments"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import { ask } from "../dialog.ts"
import type { PartHost } from "../document/part.ts"
import { tool, when } from "../parts.ts"
import "./comment-box.ts"
import type { Purpose } from "./comment-box.ts"
import { type Discussion, NEW } from "./discussion.ts"
import { splitMentions } from "./mentions.ts"

/** What a card needs of the panel. */
export interface CardHost {
  readonly host: PartHost
  readonly discussion: Discussion
  /** Focuses the box for a thread or a comment, or else the thread's card, or else the panel. */
  focusOn(thread: string | undefined, box?: string): void
  /** Takes the user to what a thread is about. */
  goTo(thread: Thread): void
  /** Brings that into view, and leaves the focus where it is. */
  point(thread: Thread): void
  /** Gives the focus back to where the user came from. */
  leave(): void
}

export function threadCard(panel: CardHost, thread: Thread): TemplateResult {
  const { discussion } = panel
  const { id, comments, resolvedAt, resolvedBy } = thread
  const [first] = comments
  const label = first ? t`Comment by ${discussion.names.of(first.author)}` : t`New comment`
  const onEnter = () => {
    if (discussion.active === id) return
    discussion.activate(id)
    panel.point(thread)
  }
  const resolved = () => t`Resolved by ${discussion.names.of(resolvedBy ?? "")}, ${when(resolvedAt ?? "")}`
  return html`<article class="thread" data-thread=${id} tabindex="-1" aria-label=${label}
      aria-current=${discussion.active === id} @focusin=${onEnter}>
    ${quote(panel, thread)}
    ${repeat(
      comments,
      ({ id }) => id,
      (comment) => commentOf(panel, thread, comment),
    )}
    ${resolvedAt ? html`<p class="q-help thread-note">${icon("check")}${resolved()}</p>` : nothing}
    ${id === NEW || discussion.unsent.has(id) ? replyBox(panel, thread) : actions(panel, thread)}
  </article>`
}

function quote(panel: CardHost, thread: Thread): TemplateResult {
  const { anchor, detached } = thread
  if (!anchor) {
    const isPage = panel.host.boot.screen.kind === "page"
    return html`<p class="q-help thread-note">${isPage ? t`About the whole page` : t`About the whole entry`}</p>`
  }
  const words = html`<span dir="auto">${anchor.quote}</span>`
  const kind = isStretch(anchor) ? "is-words" : "is-block"
  if (!detached) {
    const label = isStretch(anchor) ? t`Go to these words` : t`Go to this block`
    return html`<button type="button" class="thread-quote ${kind}" title=${label} @click=${() => panel.goTo(thread)}>${words}</button>`
  }
  const note = isStretch(anchor) ? t`These words are no longer in the draft.` : t`This block is no longer in the draft.`
  return html`<p class="thread-quote is-detached">${words}</p><p class="q-help thread-note">${note}</p>`
}

function commentOf(panel: CardHost, thread: Thread, comment: Comment): TemplateResult {
  const { host, discussion } = panel
  const { names } = discussion
  const { id, author, createdAt, editedAt } = comment
  const people = comment.mentions.map((email) => ({ email, name: names.of(email) }))
  const text = splitMentions(comment.text, people).map(({ text, person }) =>
    person ? html`<b class="mention" title=${person.email}>${text}</b>` : text,
  )
  const startEditing = () => {
    discussion.unsent.set(id, comment.text)
    panel.focusOn(thread.id, id)
  }
  const openMenu = (button: HTMLElement) =>
    host.menu(button, t`Your comment`, [
      { label: t`Edit`, icon: "pencil", run: startEditing },
      { label: t`Delete`, icon: "trash-2", run: () => remove(panel, thread, comment) },
    ])
  const purpose: Purpose = {
    discussion,
    id,
    label: t`Your comment`,
    action: t`Save`,
    send: (text) => discussion.edit(thread.id, id, text).then(() => panel.focusOn(thread.id)),
    cancel() {
      discussion.cancel(id)
      panel.focusOn(thread.id)
    },
  }
  return html`<div class="comment">
    <div class="comment-head">
      <b dir="auto" title=${author}>${names.of(author)}</b>
      <time class="q-help" datetime=${createdAt}>${editedAt ? t`${when(createdAt)}, edited` : when(createdAt)}</time>
      ${author === host.boot.user.email ? tool(t`Edit or delete`, "ellipsis", openMenu) : nothing}
    </div>
    ${discussion.unsent.has(id) ? box(purpose) : html`<p class="comment-text" dir="auto">${text}</p>`}
  </div>`
}

async function remove(panel: CardHost, thread: Thread, { id }: Comment): Promise<void> {
  const rest = thread.comments.length > 1 ? t`The other comments in this thread stay.` : ""
  await ask({
    title: t`Delete your comment?`,
    body: html`<p>${t`It cannot be brought back.`} ${rest}</p>`,
    action: t`Delete`,
    run: () => panel.discussion.delete(thread.id, id),
  })
  panel.focusOn(thread.id)
}

function actions(panel: CardHost, { id, resolvedAt }: Thread): TemplateResult {
  const { host, discussion } = panel
  const label = resolvedAt ? t`Reopen` : t`Resolve`
  const onReply = () => {
    discussion.unsent.set(id, "")
    panel.focusOn(id, id)
  }
  const onResolve = async () => {
    if (!(await host.attempt(label, () => discussion.resolve(id, !resolvedAt)))) return
    if (resolvedAt) return panel.focusOn(id)
    host.notify(t`Resolved. It is kept under “Resolved”, where you can reopen it.`)
    discussion.activate(undefined)
    panel.focusOn(undefined)
  }
  return html`<div class="comment-actions">
    <button type="button" class="q-tool" @click=${onReply}>${icon("reply")}${t`Reply`}</button>
    <button type="button" class="q-tool" @click=${onResolve}>${icon(resolvedAt ? "rotate-ccw" : "check")}${label}</button>
  </div>`
}

function replyBox(panel: CardHost, { id, resolvedAt }: Thread): TemplateResult {
  const { discussion } = panel
  const reply = resolvedAt ? t`Reply and reopen` : t`Reply`
  return box({
    discussion,
    id,
    label: id === NEW ? t`Your comment` : t`Your reply`,
    action: id === NEW ? t`Comment` : reply,
    send: (text) => discussion.send(id, text).then(() => panel.focusOn(discussion.active)),
    cancel() {
      discussion.cancel(id)
      if (id === NEW) panel.leave()
      else panel.focusOn(id)
    },
  })
}

const box = (purpose: Purpose) =>
  html`<quoin-comment-box data-for=${purpose.id} .purpose=${purpose}></quoin-comment-box>`
