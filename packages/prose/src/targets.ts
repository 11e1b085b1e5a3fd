// Jump targets: the places in a text that links such as `#cv` lead to.
import { isObject } from "@quoin/core"
import type { Node, NodeSpec } from "prosemirror-model"
import { attribute } from "./specs.ts"

/** A site's own elements have no hyphen in their names, so none has taken this one. */
export const TARGET = "jump-target"
export const TARGET_ATTRIBUTE = "data-jump-target"

export const isTargetId = (id: unknown): id is string => typeof id === "string" && /^[^\p{Cc}"<>]{1,256}$/u.test(id)

export const isTarget = (node: Node | null | undefined): boolean => node?.type.name === TARGET

/**
 * A point in a line, so splitting or joining paragraphs neither doubles nor drops it. Only rendering gives it an `id`:
 * in an editor, that could be one that the page around it needs.
 */
export const targetSpec: NodeSpec = {
  group: "inline",
  inline: true,
  attrs: { id: attribute(undefined, isTargetId) },
  parseDOM: [
    {
      tag: `span[${TARGET_ATTRIBUTE}]`,
      priority: 70,
      getAttrs: (element) => {
        const id = element.getAttribute(TARGET_ATTRIBUTE)
        return isTargetId(id) && !element.textContent ? { id } : false
      },
    },
  ],
  toDOM: ({ attrs }) => ["span", { [TARGET_ATTRIBUTE]: attrs.id }],
}

export function targetsIn(parent: Pick<Node, "descendants">): Node[] {
  const targets: Node[] = []
  parent.descendants((node) => {
    if (isTarget(node)) targets.push(node)
  })
  return targets
}

/** The id that a link leads to: what follows its `#`, decoded. */
export function targetOf(link: string): string {
  const fragment = link.includes("#") ? link.slice(link.indexOf("#") + 1).trim() : ""
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

/** The ids that links lead to, anywhere in some data: in its HTML, its stored rich text and its link fields. */
export function linkedTargets(data: unknown): Set<string> {
  const ids = new Set<string>()
  const pending = [data]
  while (pending.length) {
    const value = pending.pop()
    if (typeof value === "string") for (const link of linksIn(value)) ids.add(targetOf(link))
    else if (Array.isArray(value) || isObject(value)) for (const inner of Object.values(value)) pending.push(inner)
  }
  ids.delete("")
  return ids
}

function linksIn(text: string): string[] {
  if (!text.includes("#")) return []
  if (!/[\s<]/.test(text)) return [text]
  const attributes = text.matchAll(/href=(?:"([^"]*)|'([^']*)|([^\s>]*))/gi)
  return Array.from(attributes, ([, double, single, bare]) => double ?? single ?? bare ?? "")
}
