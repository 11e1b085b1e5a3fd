// The few DOM operations that tidying needs, written with what both browsers and the server's parser have.

export const BLOCK = /^(p|div|h[1-6]|[ou]l|table|blockquote|pre|hr|figure|section)$/
export const INLINE = /^(a|b|br|code|del|em|font|i|s|span|strike|strong|su[bp]|u)$/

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
  for (const node of nodes) old.parentNode?.insertBefore(node, old)
  old.parentNode?.removeChild(old)
}

/** Replaces an element with its children. */
export function unwrap(element: Element): void {
  while (element.firstChild) element.parentNode?.insertBefore(element.firstChild, element)
  replace(element)
}
