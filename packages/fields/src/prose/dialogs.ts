// Commands that ask for something first. Each asks with a schema form.

import { isSafeUrl, type JsonObject, type JsonSchema, link, type Problem } from "@quoin/core"
import { LIST_STYLES } from "@quoin/prose/editing"
import { html, render } from "lit"
import { guard } from "lit/directives/guard.js"
import type { MarkType, NodeType } from "prosemirror-model"
import type { Command, EditorState } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import { isComposing } from "../kit/composing.ts"
import { t, word } from "../kit/words.ts"
import { findLink } from "../pick/links.ts"
import { ENTERED } from "../pick/picker.ts"
import { ancestor } from "./commands.ts"
import { awayHosts, hostOf } from "./host.ts"

interface Question {
  readonly title: string
  readonly properties: JsonSchema["properties"]
  readonly value: JsonObject
  readonly check?: (value: JsonObject) => Problem | false
  /** Adds a button with this label that applies an empty answer. */
  readonly removal?: string
  /** Others may have typed since the question, so it works out its positions anew. */
  apply(value: JsonObject): void
}

/** Leaving a field closes its list of results, which would move the buttons from under the pointer. */
const keepFocus = (event: Event) => event.preventDefault()

function ask(view: EditorView, { title, properties, value, check, removal, apply }: Question): true {
  const host = hostOf(view)
  const dialog = Object.assign(document.createElement("dialog"), { className: "q-dialog", ariaLabel: title })
  const schema = { type: "object", properties, required: Object.keys(properties ?? {}) }
  const finish = (answer: JsonObject) => {
    dialog.close()
    apply(answer)
    view.focus()
  }
  const cancel = () => {
    dialog.close()
    // The browser gives the focus back only within the dialog's own document.
    if (awayHosts.has(view.dom)) view.focus()
  }
  const submit = () => {
    const answer = (dialog.querySelector("quoin-schema-form")?.value ?? {}) as JsonObject
    const problem = check?.(answer)
    if (problem) draw([problem])
    else finish(answer)
  }
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || isComposing(event) || !(event.target instanceof HTMLInputElement)) return
    event.preventDefault()
    submit()
  }
  const draw = (problems: readonly Problem[]) => {
    const content = html`<h2>${word(title ?? "")}</h2>
      <quoin-schema-form form="" show-problems .problems=${problems} .schema=${schema} .value=${guard([], () => value)}
        .services=${host.services} @keydown=${onKey}></quoin-schema-form>
      <footer @mousedown=${keepFocus}>
        <button type="button" class="q-button" ?hidden=${!removal} @click=${() => finish({})}>${removal}</button>
        <button type="button" class="q-button" @click=${cancel}>${t`Cancel`}</button>
        <button type="button" class="q-button q-primary" @click=${submit}>${t`Apply`}</button>
      </footer>`
    render(content, dialog)
  }
  draw([])
  dialog.addEventListener(ENTERED, submit)
  dialog.addEventListener("cancel", (event) => event.target === dialog && cancel())
  dialog.addEventListener("close", () => dialog.remove())
  host.appendChild(dialog).showModal()
  return true
}

/** The selection or, if that is a caret within a mark, the whole of that mark. */
export function markRange({ selection, doc }: EditorState, type: MarkType) {
  let { from, to } = selection
  const before = selection.empty ? selection.$from.nodeBefore?.marks : undefined
  let mark = type.isInSet(doc.nodeAt(from)?.marks ?? []) ?? type.isInSet(before ?? [])
  doc.nodesBetween(from, to, (node) => {
    mark ??= type.isInSet(node.marks)
  })
  if (mark && selection.empty) {
    while (doc.rangeHasMark(from - 1, from, mark)) from--
    while (doc.rangeHasMark(to, to + 1, mark)) to++
  }
  return { from, to, mark }
}

/** The words for a link that is inserted without any: its target's title, or else its address. */
async function textFor(view: EditorView, href: string): Promise<string> {
  const found = await findLink(hostOf(view).services, href)?.catch(() => undefined)
  return found?.title || href.replace(/^(https:\/\/|mailto:|tel:|sms:)/, "")
}

export function editLink(type: MarkType): Command {
  return (state, _, view) => {
    if (!view) return false
    const { mark } = markRange(state, type)
    const needsText = state.selection.empty && !mark
    return ask(view, {
      title: "Link",
      properties: {
        href: link({ title: "Link to" }) as unknown as JsonSchema,
        ...(needsText && { text: { type: "string" } }),
        newTab: { type: "boolean", title: t`Open in a new tab` },
      },
      value: mark ? { href: mark.attrs.href, newTab: Boolean(mark.attrs.target) } : {},
      removal: mark && t`Remove link`,
      check: ({ href }) =>
        !(href && isSafeUrl(String(href))) && {
          pointer: "/href",
          detail: "Use a page, a web address, an email address or a phone number",
        },
      async apply({ href, text, newTab }) {
        const { from, to } = markRange(view.state, type)
        if (!href) return view.dispatch(view.state.tr.removeMark(from, to, type))
        const made = type.create({ href, target: newTab ? "_blank" : null })
        if (!needsText) return view.dispatch(view.state.tr.addMark(from, to, made))
        const words = String(text ?? (await textFor(view, String(href))))
        if (view.isDestroyed) return
        // Whatever has been typed while the title was looked up comes after the link.
        view.dispatch(view.state.tr.insert(Math.min(from, view.state.selection.from), state.schema.text(words, [made])))
      },
    })
  }
}

/** For a site's own mark that has attributes. */
export function editMark(type: MarkType, title: string, labels: Readonly<Record<string, string>>): Command {
  return (state, _, view) => {
    const { mark } = markRange(state, type)
    if ((state.selection.empty && !mark) || !view) return false
    const [first = ""] = Object.keys(labels)
    return ask(view, {
      title,
      properties: Object.fromEntries(Object.entries(labels).map(([name, title]) => [name, { type: "string", title }])),
      value: Object.fromEntries(Object.entries(mark?.attrs ?? {}).filter(([, value]) => value !== null)),
      removal: mark && t`Remove`,
      apply(attrs) {
        const { tr } = view.state
        const { from, to } = markRange(view.state, type)
        view.dispatch(attrs[first] ? tr.addMark(from, to, type.create(attrs)) : tr.removeMark(from, to, type))
      },
    })
  }
}

export function editListOptions(type: NodeType): Command {
  const samples: Record<string, string> = { a: "a, b, c", A: "A, B, C", i: "i, ii, iii", I: "I, II, III" }
  const oneOf = [
    { const: null, title: "1, 2, 3" },
    ...Object.values(LIST_STYLES).map((style) => ({ const: style, title: samples[style] })),
  ]
  return (state, _, view) => {
    const list = ancestor(state, type)
    if (!list || !view) return false
    const { start, type: style, ...kept } = list.node.attrs
    return ask(view, {
      title: "Numbering",
      properties: { type: { title: "Style", oneOf }, start: { title: "Start at", type: "integer", minimum: 0 } },
      value: { start, type: style },
      check: ({ start = 1 }) =>
        !/^\d{1,9}$/.test(String(start)) && { pointer: "/start", detail: "Enter a whole number from 0 up" },
      apply(attrs) {
        const now = ancestor(view.state, type)
        if (now) view.dispatch(view.state.tr.setNodeMarkup(now.pos, type, { ...kept, ...attrs }))
      },
    })
  }
}
