import { isTarget, TARGET_ATTRIBUTE, targetOf, targetsIn } from "@quoin/prose/editing"
import { Fragment, type Mark, type Node, Slice } from "prosemirror-model"
import type { Selection } from "prosemirror-state"

/**
 * A browser copies `#note` with the address of its page in front. An address is taken for that one if it is this page's,
 * or leads to several of the pasted targets, as a footnote and its way back do.
 */
export function shortenOwnLinks(body: Element): void {
  const targets = body.querySelectorAll(`[${TARGET_ATTRIBUTE}]`)
  const ids = new Set(Array.from(targets, (target) => target.getAttribute(TARGET_ATTRIBUTE)))
  const hrefOf = (link: Element) => link.getAttribute("href") ?? ""
  const addressOf = (url: string) => url.split("#")[0] ?? ""
  const links = [...body.querySelectorAll("a[href^=http]")].filter((link) => ids.has(targetOf(hrefOf(link))))
  const reached = new Map<string, Set<string>>()
  for (const href of links.map(hrefOf)) {
    reached.set(addressOf(href), (reached.get(addressOf(href)) ?? new Set<string>()).add(href))
  }
  for (const link of links) {
    const address = addressOf(hrefOf(link))
    const isOwn = address === addressOf(location.href) || (reached.get(address)?.size ?? 0) > 1
    if (isOwn) link.setAttribute("href", hrefOf(link).slice(address.length))
  }
}

/** Every Word document has a footnote `_ftn1`. Pasted targets whose ids the text has get others, and their links follow. */
export function renameTargets(slice: Slice, doc: Node, replaced?: Selection): Slice {
  const idsIn = (parent: Node | Fragment): string[] => targetsIn(parent).map(({ attrs }) => attrs.id)
  const pasted = idsIn(slice.content)
  if (!pasted.length) return slice
  const staying = new Set(replaced ? [doc.cut(0, replaced.from), doc.cut(replaced.to)].flatMap(idsIn) : idsIn(doc))
  const taken = new Set([...staying, ...pasted])
  const endings = new Map<string, string>()
  for (const id of pasted.filter((id) => staying.has(id))) {
    let number = 2
    while (taken.has(`${id}-${number}`)) number++
    taken.add(`${id}-${number}`)
    endings.set(id, `-${number}`)
  }

  const follow = (mark: Mark) => {
    const ending =
      mark.type.name === "link" && mark.attrs.href.startsWith("#") && endings.get(targetOf(mark.attrs.href))
    return ending ? mark.type.create({ href: mark.attrs.href + ending }) : mark
  }
  const rename = (node: Node): Node => {
    const marks = node.marks.map(follow)
    if (isTarget(node)) return node.type.create({ id: node.attrs.id + (endings.get(node.attrs.id) ?? "") }, null, marks)
    return node.isLeaf ? node.mark(marks) : node.copy(Fragment.from(node.children.map(rename)))
  }
  return new Slice(Fragment.from(slice.content.content.map(rename)), slice.openStart, slice.openEnd)
}
