// The few DOM operations that tidying needs, written with what both browsers and the server's parser have.

export const BLOCK = /^(p|div|h[1-6]|[ou]l|table|blockquote|pre|hr|figure|section)$/
export const INLINE =
  /^(a|abbr|b|bd[io]|big|br|cite|code|data|del|dfn|em|font|i|ins|kbd|label|mark|nobr|q|ruby|s|samp|small|span|strike|strong|su[bp]|time|tt|u|var|wbr)$/

export const all = (root: ParentNode, selector: string): Element[] => Array.from(root.querySelectorAll(selector))

export const childrenOf = (node: Node): ChildNode[] => Array.from(node.childNodes)

export const isElement = (node: Node | null): node is Element => node?.nodeType === 1

export const is = (node: Node | null, tags: RegExp): node is Element =>
  isElement(node) && tags.test(node.nodeName.toLowerCase())

export const isBlankText = (node: Node): boolean => node.nodeType === 3 && !node.nodeValue?.trim()

export function create(near: Node, tag: string, children: readonly Node[] = []): Element {
  const element = (near.ownerDocument as Document).createElement(tag)
  for (const child of children) element.appendChild(child)
  return element
}

export function replace(old: Node, ...nodes: Node[]): void {
  const last = nodes.pop()
  for (const node of nodes) old.parentNode?.insertBefore(node, old)
  // After an insertion or a removal, but not after a swap, the server's DOM renumbers all the siblings.
  if (last) old.parentNode?.replaceChild(last, old)
  else old.parentNode?.removeChild(old)
}

/** Replaces an element with its children. */
export function unwrap(element: Element): void {
  while (element.firstChild !== element.lastChild) element.parentNode?.insertBefore(element.firstChild as Node, element)
  replace(element, ...childrenOf(element))
}

/** Replaces an element with one of another tag, which has the same children and the same look. */
export function rename(element: Element, tag: string): Element {
  const renamed = create(element, tag, childrenOf(element))
  for (const name of ["style", "class", "align", "dir"]) {
    if (element.hasAttribute(name)) renamed.setAttribute(name, element.getAttribute(name) ?? "")
  }
  replace(element, renamed)
  return renamed
}
