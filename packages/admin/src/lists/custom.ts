import { word } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { unsafeHTML } from "lit/directives/unsafe-html.js"
import type { CustomScreen } from "../boot.ts"
import { FramedScreen } from "../framed-screen.ts"

/** A screen that an extension has rendered on the server, with the template that escapes. */
export default class Custom extends FramedScreen<CustomScreen> {
  protected override render(): TemplateResult {
    const { title, html: markup } = this.boot.screen
    return this.frame(word(title), "", html`<div class="rows custom">${unsafeHTML(markup)}</div>`)
  }
}
