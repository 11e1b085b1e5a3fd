import { isSafeUrl } from "@quoin/core"
import { isTargetId, TARGET_ATTRIBUTE, targetOf } from "../targets.ts"
import { all, childrenOf, create, INLINE, is, isElement } from "./dom.ts"

/** Whether something outside the HTML links to an id. */
export type IsLinked = (id: string) => boolean

const LINE = /^(p|h[1-6]|li|t[dh])$/

export const isTargetElement = (node: Node): boolean =>
  is(node, /^span$/) && node.hasAttribute(TARGET_ATTRIBUTE) && !node.textContent

/** Word writes comments in front of a footnote's number. */
function isFirst(node: Node): boolean {
  let previous = node.previousSibling
  while (previous?.nodeType === 8) previous = previous.previousSibling
  return !previous
}

const idsOf = (element: Element): string[] =>
  [element.getAttribute("id"), is(element, /^a$/) && element.getAttribute("name")].filter(isTargetId)

/** Puts a jump target for each `id` and `<a name>` that is linked to in front of the text that it stands at. */
export function markTargets(body: Element, isLinked?: IsLinked): void {
  const wanted = wantedIds(body, isLinked)
  if (!wanted.size) return
  let waiting: Element[] = []
  let lastText: Text | undefined

  const place = (parent: Node, before: Node | null) => {
    for (const target of waiting) parent.insertBefore(target, before)
    waiting = []
  }
  const placeAfter = (text: Text) => {
    const rest = text.splitText(text.data.trimEnd().length)
    place(rest.parentNode as Node, rest)
  }
  const placeBefore = (text: Text) => {
    const spaces = text.data.length - text.data.trimStart().length
    lastText = spaces ? text.splitText(spaces) : text
    let start: Node = lastText
    while (isFirst(start) && is(start.parentNode, INLINE)) start = start.parentNode
    place(start.parentNode as Node, start)
  }
  const placeWithoutText = (parent: Node, before: Node | null) => {
    if (lastText) placeAfter(lastText)
    else place(parent.insertBefore(create(body, "p"), before), null)
  }

  function visit(node: Node): void {
    if (node.nodeType === 3 && node.nodeValue?.trim()) {
      if (waiting.length) placeBefore(node as Text)
      else lastText = node as Text
    }
    if (!isElement(node)) return
    // A code block holds nothing but text, so its targets stand before it.
    const isCode = is(node, /^pre$/)
    for (const id of (isCode ? [node, ...all(node, "[id], [name]")] : [node]).flatMap(idsOf)) {
      if (wanted.delete(id)) waiting.push(createTarget(body, id))
    }
    const textBefore = lastText
    if (!isCode) for (const child of childrenOf(node)) visit(child)
    const endsLine = is(node, LINE) && lastText !== textBefore
    if (waiting.length && (isCode || endsLine)) placeWithoutText(node.parentNode as Node, node)
  }

  visit(body)
  if (waiting.length) placeWithoutText(body, null)
}

function wantedIds(body: Element, isLinked?: IsLinked): Set<string> {
  const present = new Set(all(body, "[id], a[name]").flatMap(idsOf))
  const wanted = new Set([...present].filter((id) => isLinked?.(id)))
  for (const link of present.size ? all(body, "a[href]") : []) {
    const href = link.getAttribute("href") ?? ""
    const fragment = href.includes("#") ? href.slice(href.indexOf("#")) : ""
    const id = [fragment.slice(1), targetOf(href)].find((id) => present.has(id))
    if (id === undefined) continue
    wanted.add(id)
    // A browser completes the links of Word's footnotes with the address of the file, or of the clipboard.
    if (!isSafeUrl(href)) link.setAttribute("href", fragment)
  }
  for (const target of all(body, `span[${TARGET_ATTRIBUTE}]`).filter(isTargetElement)) {
    wanted.delete(target.getAttribute(TARGET_ATTRIBUTE) ?? "")
  }
  return wanted
}

function createTarget(near: Node, id: string): Element {
  const target = create(near, "span")
  target.setAttribute(TARGET_ATTRIBUTE, id)
  return target
}
