import { type BlockNode, isObject } from "@quoin/core"
import { blockBody, blockStateOf, glyph, nameOf } from "@quoin/editor/remote"
import { isComposing, t } from "@quoin/fields/kit"
import { html, nothing, render, type TemplateResult } from "lit"
import { guard } from "lit/directives/guard.js"
import { keyed } from "lit/directives/keyed.js"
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

  open(id: string, pointer = ""): void {
    this.#id = id
    this.element.classList.remove("is-interim")
    this.draw()
    const form = this.element.querySelector("quoin-schema-form")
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
    render(node ? keyed(node.block.id, this.#template(node)) : nothing, this.element)
    this.#place()
  }

  #template(node: BlockNode): TemplateResult {
    const { editor } = this.controls
    const { block } = node
    const { title, plugin } = editor.session.describe(block)
    const state = blockStateOf(editor, { block, node, kind: "block" })
    const showInForm = () => {
      this.close()
      this.host.showBlock(block.id)
    }
    return html`<header>
        ${glyph(plugin)}<h2>${title}</h2>
        ${tool(t`Show in the form`, "list", showInForm)}${tool(t`Close`, "x", () => this.#leave())}
      </header>
      <div class="page-form" data-block-id=${block.id}>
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
    const { style, offsetWidth, offsetHeight, lastElementChild: form } = this.element
    const block = this.#id && layout.boxNear(this.#id)
    if (NARROW.matches) style.cssText = ""
    if (NARROW.matches || !block || !form) return
    const { top, bottom } = layout.window
    const right = document.documentElement.clientWidth - MARGIN
    const room = { left: MARGIN, top: top + MARGIN, right, bottom: bottom - MARGIN }
    // The height that it would have if its form did not scroll.
    const height = offsetHeight + form.scrollHeight - form.clientHeight
    const place = placeBeside(block, room, offsetWidth, height)
    style.cssText = `left: ${place.left}px; top: ${place.top}px; max-height: ${place.maxHeight}px`
  }
}
