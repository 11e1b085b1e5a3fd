import { longestRise } from "@quoin/core/changes"
import { isElement, isMark } from "../marks.ts"
import { updateAttributes } from "./attributes.ts"
import { Counterparts } from "./counterparts.ts"
import { blockStarts, firstMarkIn, match, ownNodes, type Sibling, withScopes } from "./matching.ts"
import { runNewModules } from "./modules.ts"
import { takeSource } from "./source.ts"

const parse = (markup: string) => new DOMParser().parseFromString(markup, "text/html")

/** What one update keeps track of. */
interface Update {
  /** The old nodes of a block that may have come from another parent. */
  nodesOf(start: Comment): Sibling[]
  /** They are removed last, since blocks in them may be needed elsewhere. */
  readonly leaving: Sibling[]
  readonly kept: Set<Node>
}

/**
 * Brings a page up to date. It compares the server's markup with the server's last, never with the page, so it touches
 * only what an edit has changed and leaves the work of the site's scripts alone.
 */
export class Updater {
  readonly #counterparts = new Counterparts()
  #sent: Document

  constructor(private readonly page: Document) {
    this.#sent = parse(takeSource(page))
    this.#counterparts.find(this.#sent.documentElement, page.documentElement)
  }

  update(markup: string): void {
    const next = parse(markup)
    const oldStarts = blockStarts(this.#sent)
    const newStarts = blockStarts(next)
    const nodesOf = ({ data }: Comment) => {
      const start = newStarts.get(data) && oldStarts.get(data)
      return start ? ownNodes(start) : []
    }
    const update: Update = { nodesOf, leaving: [], kept: new Set() }
    this.#patch(update, this.page.documentElement, this.#sent.documentElement, next.documentElement)
    for (const old of update.leaving) {
      if (!update.kept.has(old.node)) for (const node of this.#unitOf(old)) node.remove()
    }
    runNewModules(this.page, this.#sent, next)
    this.#sent = next
  }

  #patch(update: Update, live: ChildNode, old: Node, next: Node): void {
    this.#counterparts.set(next, live)
    if (!isElement(next)) {
      live.nodeValue = next.nodeValue
      return
    }
    updateAttributes(live as Element, old as Element, next)
    // A highlighter, for one, replaces a text by elements of its own. Nothing can be mended in those.
    const isRewritten = [...old.childNodes].some((child) => !this.#counterparts.of(child)?.isConnected)
    if (!isRewritten || firstMarkIn(old) || firstMarkIn(next) || next.localName === "head") {
      this.#patchChildren(update, live as Element, withScopes(old.childNodes), next)
    } else if ((old as Element).innerHTML === next.innerHTML) this.#counterparts.pass(old, next)
    else (live as Element).replaceChildren(...[...next.childNodes].map((child) => this.#create(child)))
  }

  #patchChildren(update: Update, parent: Element, olds: readonly Sibling[], next: Node): void {
    const counterparts = this.#counterparts
    const news = withScopes(next.childNodes)
    const scopes = new Set(olds.map(({ scope }) => scope))
    const arriving = news.flatMap(({ node, scope }) =>
      isMark(node) && node.data === scope && !scopes.has(scope) ? update.nodesOf(node) : [],
    )
    const matches = match([...olds, ...arriving], news)
    const staying = stayingOf(olds, [...news.flatMap(({ node }) => matches.get(node) ?? [])])
    for (const old of olds) update.leaving.push(old)

    // All is put in place before anything within is, so no node is ever moved into what it holds.
    const within: (() => void)[] = []
    let following: Node | null = null
    for (const { node } of news.toReversed()) {
      const old = matches.get(node)
      const live = old && counterparts.of(old.node)
      const isEqual = old?.node.isEqualNode(node)
      if (old && (isEqual || live?.isConnected)) {
        update.kept.add(old.node)
        if (isEqual) counterparts.pass(old.node, node)
        else if (live) within.push(() => this.#patch(update, live, old.node, node))
        if (!staying.has(old)) this.#move(old, parent, following)
        following = childAround(parent, live) ?? following
      } else if (firstMarkIn(node)) {
        const shell: Element = parent.insertBefore(this.page.importNode(node as Element), following)
        counterparts.set(node, shell)
        within.push(() => this.#patchChildren(update, shell, [], node))
        following = shell
      } else following = parent.insertBefore(this.#create(node), following)
    }
    for (const step of within) step()
  }

  #create(sent: ChildNode): ChildNode {
    const live = this.page.importNode(sent, true)
    this.#counterparts.find(sent, live)
    return live
  }

  #move(old: Sibling, parent: Element, following: Node | null): void {
    const unit = this.#unitOf(old)
    const home = unit[0]?.parentNode
    // What a script has put in a box of its own goes with that box.
    if (!home || this.#counterparts.isForeign(home)) return
    for (const node of unit) {
      // Where a browser can, it moves a node without reloading its frames or dropping its focus.
      if ("moveBefore" in parent && node.isConnected) (parent as Mover).moveBefore(node, following)
      else parent.insertBefore(node, following)
    }
  }

  /** A node on the page, and what scripts have added behind it in the same block. */
  #unitOf({ node, scope }: Sibling): ChildNode[] {
    const live = this.#counterparts.of(node)
    if (!live) return []
    const unit = [live]
    if (!scope || (isMark(node) && node.data === "/quoin")) return unit
    for (let added = live.nextSibling; added && this.#counterparts.isForeign(added); added = added.nextSibling) {
      unit.push(added)
    }
    return unit
  }
}

type Mover = Element & { moveBefore(node: Node, following: Node | null): void }

/** As many of the old nodes as are in their new order already. */
function stayingOf(olds: readonly Sibling[], reordered: readonly Sibling[]): Set<Sibling> {
  const places = new Map(olds.map((old, index) => [old, index]))
  const candidates = reordered.filter((old) => places.has(old))
  const rising = new Set(longestRise(candidates.map((old) => places.get(old))))
  return new Set(candidates.filter((_, index) => rising.has(index)))
}

function childAround(parent: Node, node: Node | undefined): Node | undefined {
  let child = node
  while (child && child.parentNode !== parent) child = child.parentNode ?? undefined
  return child
}
