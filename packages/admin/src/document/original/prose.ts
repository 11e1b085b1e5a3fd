// Rich text to be read. An editor for each text would cost as much again as the document itself.
import { isObject, type JsonObject, own } from "@quoin/core"
import { html } from "lit"

type Wrap = (inner: unknown) => unknown

const cell: Wrap = (inner) => html`<td>${inner}</td>`

/** Headings and links only look like it, so that they stay out of the screen's outline and its tab order. */
const WRAPS: Record<string, Wrap> = {
  paragraph: (inner) => html`<p dir="auto">${inner}</p>`,
  heading: (inner) => html`<p class="heading" dir="auto">${inner}</p>`,
  bullet_list: (inner) => html`<ul>${inner}</ul>`,
  ordered_list: (inner) => html`<ol>${inner}</ol>`,
  list_item: (inner) => html`<li>${inner}</li>`,
  blockquote: (inner) => html`<blockquote>${inner}</blockquote>`,
  code_block: (inner) => html`<pre>${inner}</pre>`,
  horizontal_rule: () => html`<hr>`,
  hard_break: () => html`<br>`,
  table: (inner) => html`<table><tbody>${inner}</tbody></table>`,
  table_row: (inner) => html`<tr>${inner}</tr>`,
  table_cell: cell,
  table_header: cell,
  link: (inner) => html`<span class="linked">${inner}</span>`,
  bold: (inner) => html`<strong>${inner}</strong>`,
  italic: (inner) => html`<em>${inner}</em>`,
  underline: (inner) => html`<u>${inner}</u>`,
  strike: (inner) => html`<s>${inner}</s>`,
  sub: (inner) => html`<sub>${inner}</sub>`,
  sup: (inner) => html`<sup>${inner}</sup>`,
  code: (inner) => html`<code>${inner}</code>`,
}

const objectsIn = (list: unknown) => (Array.isArray(list) ? list.filter(isObject) : [])

export function proseTemplate(node: JsonObject): unknown {
  let shown: unknown = typeof node.text === "string" ? node.text : objectsIn(node.content).map(proseTemplate)
  for (const { type } of [node, ...objectsIn(node.marks)]) shown = own(WRAPS, String(type))?.(shown) ?? shown
  return shown
}
