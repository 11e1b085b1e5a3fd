import { own } from "@quoin/core"
import type { TemplateResult } from "lit"
import { until } from "lit/directives/until.js"
import { html, unsafeStatic } from "lit/static-html.js"
import type { IconNode } from "lucide"
import * as builtIn from "./built-in-icons.ts"
import { iconKey } from "./icon-key.ts"

const templates = new Map<string, TemplateResult>()

/** A Lucide icon by its name, such as `"map-pin"`. It is decoration: whatever holds it needs a label. */
export function icon(name: string): TemplateResult {
  let template = templates.get(name)
  if (!template) {
    const key = iconKey(name)
    const known = own<IconNode>(builtIn, key)
    template = known
      ? draw(known)
      : html`${until(
          load(key).then(draw, () => draw(builtIn.Box)),
          draw([]),
        )}`
    templates.set(name, template)
  }
  return template
}

async function load(key: string): Promise<IconNode> {
  const nearby = own<IconNode>(await import("./more-icons.ts"), key)
  return nearby ?? own((await import("./all-icons.ts")).allIcons, key) ?? builtIn.Box
}

/** The shapes are a static part of the template, so they are parsed once and then cloned. */
function draw(node: IconNode): TemplateResult {
  const attributes = (values: object) => Object.entries(values).map(([name, value]) => ` ${name}="${value}"`)
  const shapes = node.map(([tag, values]) => `<${tag}${attributes(values).join("")}/>`).join("")
  return html`<svg class="q-icon" viewBox="0 0 24 24" aria-hidden="true">${unsafeStatic(shapes)}</svg>`
}
