import { type BlockNode, isObject } from "@quoin/core"
import { blockBody, blockStateOf, glyph, nameOf, type Text, textWithin } from "@quoin/editor/remote"
import { isComposing, t } from "@quoin/fields/kit"
import { html, nothing, render, type TemplateResult } from "lit"
import { guard } from "lit/directives/guard.js"
import { repeat } from "lit/directives/repeat.js"
import { editUrl, tool } from "../../parts.ts"
import type { Controls } from "./controls.ts"
import { placeBeside } from "./placing.ts"

/** What the panel needs of the screen. */
export interface FieldsHost {
  readonly boot: { readonly base: string }
  /** Shows a block in the form view. */
  showBlock(id: string): void
}

const MARGIN = 8
const NARROW = matchMedia("(max-width: 600px)")

/** The fields of one block, beside it. In a narrow window they are a sheet below the page. */
export class FieldsPanel {
  readonly element = Object.assign(document.createElement("div"), {
    className: "page-fields",
    role: "dialog",
    hidden: true,
  })
  #id: string | undefined

  constructor(
    private readonly controls: Controls,
    private readonly host: FieldsHost,
  ) {
    this.element.addEventListener("keydown", (event) => {
      const isTaken = (event.target as Element).closest("dialog, [popover]")
      if (event.key === "Escape" && !isTaken && !isComposing(event)) this.#leave()
    })
    new ResizeObserver(() => this.#place()).observe(this.element)
  }

  /** The block whose fields are open. */
  get id(): string | undefined {
    return this.#id
  }

  /** The ProseMirror view of their first text. */
  get text(): Text["view"] | undefined {
    return this.#form ? textWithin(this.#form) : undefined
  }

  open(id: string, pointer = ""): void {
    this.#id = id
    this.element.classList.remove("is-interim")
    this.draw()
    const form = this.#form?.querySelector("quoin-schema-form")
    if (form?.focusField(pointer)) form.querySelector(":focus")?.scrollIntoView({ block: "nearest" })
    else this.element.querySelector<HTMLElement>("header > :last-child")?.focus({ preventScroll: true })
  }

  close(): void {
    this.#id = undefined
    this.draw()
  }

  draw(): void {
    const { session, element: formView } = this.controls.editor
    const node = session.find(this.#id ?? "")?.node
    this.#id = node?.block.id
    this.element.hidden = !node
    this.element.ariaLabel = node ? nameOf(session, [node.block.id]) : null
    // Fields keep their caret when someone else's edit comes in, if they are told.
    this.element.toggleAttribute("data-receiving", formView.hasAttribute("data-receiving"))
    const forms = this.#mounted().flatMap((id) => session.find(id)?.node ?? [])
    render(
      html`${node ? this.#header(node) : nothing}${repeat(
        forms,
        ({ block }) => block.id,
        (node) => this.#body(node),
      )}`,
      this.element,
    )
    this.#place()
  }

  /** A form stays, hidden, for as long as it uploads a file or offers to try that again. */
  #mounted(): string[] {
    const staying = [...this.element.querySelectorAll<HTMLElement>(".page-form")]
      .filter((form) => form.dataset.blockId === this.#id || form.querySelector(".q-upload:not([hidden])"))
      .map((form) => form.dataset.blockId)
    return [...new Set([...staying, this.#id])].filter((id) => id !== undefined)
  }

  get #form(): HTMLElement | null {
    return this.element.querySelector(".page-form:not([hidden])")
  }

  #header({ block }: BlockNode): TemplateResult {
    const { title, plugin } = this.controls.editor.session.describe(block)
    const showInForm = () => {
      this.close()
      this.host.showBlock(block.id)
    }
    return html`<header>
      ${glyph(plugin)}<h2>${title}</h2>
      ${tool(t`Show in the form`, "list", showInForm)}${tool(t`Close`, "x", () => this.#leave())}
    </header>`
  }

  #body(node: BlockNode): TemplateResult {
    const { editor } = this.controls
    const { block } = node
    const state = blockStateOf(editor, { block, node, kind: "block" })
    return html`<div class="page-form" data-block-id=${block.id} ?hidden=${block.id !== this.#id}>
      ${this.#sharedNotice(node)}${guard(Object.values(state), () => blockBody(editor, state))}
    </div>`
  }

  #sharedNotice({ block, plugin }: BlockNode): TemplateResult | typeof nothing {
    const fields = Object.entries(plugin?.schema.properties ?? {})
    const [name = ""] = fields.find(([, field]) => isObject(field) && field.to === "shared") ?? []
    const id = block.data[name]
    if (typeof id !== "string" || !id) return nothing
    return html`<p class="notice"><span>${t`These blocks are edited in one place, for all pages that show them.`}</span>
      <a class="q-button" href=${editUrl(this.host.boot.base, "shared", id)}>${t`Edit shared blocks`}</a></p>`
  }

  #leave(): void {
    const id = this.#id
    this.close()
    this.controls.goTo(id)
  }

  #place(): void {
    const { layout } = this.controls
    const form = this.#form
    const block = this.#id && layout.boxNear(this.#id)
    if (NARROW.matches) this.element.style.cssText = ""
    if (NARROW.matches || !block || !form) return
    const { style, offsetWidth, offsetHeight } = this.element
    const { top, bottom } = layout.window
    const right = document.documentElement.clientWidth - MARGIN
    const room = { left: MARGIN, top: top + MARGIN, right, bottom: bottom - MARGIN }
    // The height that it would have if its form did not scroll.
    const height = offsetHeight + form.scrollHeight - form.clientHeight
    const place = placeBeside(block, room, offsetWidth, height)
    style.cssText = `left: ${place.left}px; top: ${place.top}px; max-height: ${place.maxHeight}px`
  }
}
