import { escapeHtml } from "@quoin/render"
import type { DOMOutputSpec, Mark, Node } from "prosemirror-model"

const VOID = new Set(["br", "hr"])

export interface Hooks {
  /** Gives extra attributes for a node's outer element. */
  attributes?(node: Node): Record<string, string> | undefined
  /** Gives markup to write in place of a node. */
  markup?(node: Node): string | undefined
  /** Gives the address to write for a link, or `undefined` to write only its text. */
  href?(stored: string): string | undefined
}

/** Writes the content of a node as HTML, from the same `toDOM` specs that draw it in the editor. */
export function serialize(parent: Node, hooks: Hooks = {}): string {
  let markup = ""
  const open: { mark: Mark; close: string }[] = []
  const closeTo = (count: number) => {
    while (open.length > count) markup += open.pop()?.close
  }
  parent.forEach((node) => {
    const differs = open.findIndex(({ mark }, index) => !node.marks[index]?.eq(mark))
    if (differs >= 0) closeTo(differs)
    for (const mark of node.marks.slice(open.length)) {
      const [start, close] = markTags(mark, hooks)
      markup += start
      open.push({ mark, close })
    }
    if (node.isText) markup += escapeHtml(node.text ?? "")
    else
      markup +=
        hooks.markup?.(node) ??
        tags(node.type.spec.toDOM?.(node), hooks.attributes?.(node)).join(serialize(node, hooks))
  })
  closeTo(0)
  return markup
}

function markTags(mark: Mark, { href: resolve }: Hooks): [string, string] {
  const spec = mark.type.spec.toDOM?.(mark, true)
  if (mark.type.name !== "link" || !resolve) return tags(spec)
  const href = resolve(mark.attrs.href)
  return href === undefined ? ["", ""] : tags(spec, { href })
}

/** The markup before and after the content hole of a spec. */
function tags(spec: DOMOutputSpec | undefined, extra?: Record<string, string>): [string, string] {
  if (!Array.isArray(spec)) return ["", ""]
  const [name, ...rest] = spec
  const given = typeof rest[0] === "object" && !Array.isArray(rest[0]) ? rest.shift() : {}
  const attributes = Object.entries({ ...given, ...extra })
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`)
  const [start, close] = tags(rest[0])
  return [`<${name}${attributes.join("")}>${start}`, VOID.has(name) ? "" : `${close}</${name}>`]
}
