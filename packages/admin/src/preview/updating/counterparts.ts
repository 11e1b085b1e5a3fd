import { isComment, isElement, isMark } from "../marks.ts"

/** Which node of the page stands for which of the server's markup. Any other is the work of the site's scripts. */
export class Counterparts {
  readonly #live = new WeakMap<Node, ChildNode>()
  readonly #known = new WeakSet<Node>()

  of(sent: Node): ChildNode | undefined {
    return this.#live.get(sent)
  }

  isForeign(live: Node): boolean {
    return !this.#known.has(live)
  }

  set(sent: Node, live: ChildNode): void {
    this.#live.set(sent, live)
    this.#known.add(live)
  }

  /** Hands the counterparts of a tree on to an equal one. */
  pass(from: Node, to: Node): void {
    const live = this.#live.get(from)
    if (live) this.#live.set(to, live)
    let twin = to.firstChild
    for (let child = from.firstChild; child && twin; child = child.nextSibling) {
      this.pass(child, twin)
      twin = twin.nextSibling
    }
  }

  /** Finds the counterparts in a tree that scripts may have been at. */
  find(sent: Node, live: ChildNode): void {
    this.set(sent, live)
    let next = live.firstChild
    for (const child of sent.childNodes) {
      const sibling = next && likeliest(child, next)
      const found = sibling ?? this.#wrapped(child, next)
      if (found) this.find(child, found)
      if (sibling) next = sibling.nextSibling
    }
  }

  /** Scripts like to put a box around a table or a picture. */
  #wrapped(sent: Node, first: ChildNode | null): Element | undefined {
    if (!isElement(sent)) return undefined
    return upToMark(first)
      .filter(isElement)
      .flatMap((box) => [...box.getElementsByTagName(sent.localName)])
      .find((inner) => this.isForeign(inner) && inner.textContent === sent.textContent)
  }
}

function upToMark(first: ChildNode | null): ChildNode[] {
  const nodes: ChildNode[] = []
  for (let node = first; node && !isMark(node); node = node.nextSibling) nodes.push(node)
  return nodes
}

/** The one of `first` and its later siblings that is most like a node. */
function likeliest(sent: Node, first: ChildNode): ChildNode | undefined {
  const hasSameText = (node: Node) => node.nodeName === sent.nodeName && node.textContent === sent.textContent
  for (let node: ChildNode | null = first; node; node = node.nextSibling) {
    if (hasSameText(node)) return node
    if (isMark(node) && !isComment(sent)) break
  }
  if (!isElement(sent)) return undefined
  const namesakes = upToMark(first).filter((node) => node.nodeName === sent.nodeName) as Element[]
  const isAlike = ({ id, classList }: Element) =>
    id === sent.id && [...sent.classList].every((name) => classList.contains(name))
  return namesakes.find(isAlike) ?? namesakes[0]
}
