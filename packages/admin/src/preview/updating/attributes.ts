/** Does to `live` what has been done from `old` to `next`, and so keeps what scripts and visitors have done to it. */
export function updateAttributes(live: Element, old: Element, next: Element): void {
  for (const { name } of old.attributes) {
    if (name !== "class" && !next.hasAttribute(name)) live.removeAttribute(name)
  }
  for (const attribute of next.attributes) {
    const { name, value } = attribute
    // As a node it keeps its namespace, and may have a name such as `@click`.
    if (name !== "class" && old.getAttribute(name) !== value) live.setAttributeNode(attribute.cloneNode() as Attr)
  }
  for (const name of old.classList) if (!next.classList.contains(name)) live.classList.remove(name)
  for (const name of next.classList) if (!old.classList.contains(name)) live.classList.add(name)
}
