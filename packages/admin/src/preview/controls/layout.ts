import { type BlockNode, blocksOf, isSection, isStray, sectionTree } from "@quoin/core"
import { type Session, textFieldOf } from "@quoin/editor/remote"
import type { Stage } from "../stage.ts"
import { type Box, boxAt, clamp, heightOf, widthOf } from "./boxes.ts"
import type { Shape, Vacancy } from "./drop.ts"
import { findRegions, foldAround, holderOf, lineOf, measure } from "./measure.ts"

/** A label over the page, for a block that renders nothing or has no content yet. */
export interface StandIn {
  readonly node: BlockNode
  readonly box: Box
}

/** A region without blocks of its own. `box` is that of what it inherits, or else that of its button. */
export interface VacantRegion extends Vacancy {
  readonly button: Box
}

const LABEL = { width: 170, narrow: 44, height: 24, gap: 4 }
/** Of the blocks that render nothing, no more than this get a label in one spot. The keys reach the others. */
const MOST_LABELS = 6

/** Where blocks and regions are, in the admin's window. Only what is asked for is measured. */
export class Layout {
  standIns: readonly StandIn[] = []
  vacancies: readonly VacantRegion[] = []
  /** The part of the window that shows the page. */
  window: Box = boxAt(0, 0, 0, 0)
  scale = 1

  #blocks: ReadonlyMap<string, Range> = new Map()
  #regions = new Map<string, Range>()
  /** The blocks with markup that takes up no room. */
  #blank = new Set<string>()
  #isStale = true
  #docked = 0

  constructor(
    private readonly stage: Stage,
    private readonly session: Session,
  ) {}

  /** Call it when the page's markup or its flow has changed. */
  invalidate(): void {
    this.#isStale = true
  }

  /** Works out what lies over the page. The `selected` block always gets a place. */
  update(selected: string | undefined): void {
    const { frame } = this.stage
    if (!frame) return
    const { left, top, width, height } = frame.getBoundingClientRect()
    this.window = boxAt(left, top, width, height)
    this.scale = width / frame.offsetWidth || 1
    if (this.#isStale) this.#survey()
    this.#docked = 0
    const regions = [...this.session.model.regions.keys()]
    this.vacancies = regions.filter((key) => !this.rootsOf(key).length).map((key) => this.#vacancy(key))
    this.standIns = regions
      .flatMap((key) => this.#standInsAmong(this.rootsOf(key), () => this.#startOf(key), selected))
      .concat(this.#emptyTexts(), this.#uploads())
  }

  rootsOf(region: string): readonly BlockNode[] {
    const { model, content } = this.session
    return sectionTree(model.plugins, blocksOf(content, region)).roots.filter((node) => !isStray(node))
  }

  /** All blocks, region by region, and each section before what it holds. */
  nodes(): BlockNode[] {
    const walk = (node: BlockNode): BlockNode[] => [node, ...node.children.flatMap(walk)]
    return [...this.session.model.regions.keys()].flatMap((key) => this.rootsOf(key).flatMap(walk))
  }

  /** The box of a block or its stand-in. Missing while the page folds it away. */
  boxOf(id: string): Box | undefined {
    return this.standIns.find(({ node }) => node.block.id === id)?.box ?? this.#rendered(id)
  }

  /** The box of a block, or else of the nearest section around it that has one. */
  boxNear(id: string): Box | undefined {
    const parent = this.session.find(id)?.node.parent
    return this.boxOf(id) ?? (parent && this.boxNear(parent.block.id))
  }

  shapesOf(nodes: readonly BlockNode[]): Shape[] {
    return nodes.flatMap((node) => {
      const { id } = node.block
      const box = this.boxOf(id)
      if (!box) return []
      return {
        id,
        box,
        unseen: this.#isUnseen(id),
        children: isSection(node) ? this.shapesOf(node.children) : undefined,
      }
    })
  }

  /** The shapes of each region's blocks. */
  regionShapes(): Shape[][] {
    return [...this.session.model.regions.keys()].map((key) => this.shapesOf(this.rootsOf(key)))
  }

  /** The inherited region around a node of the page. */
  regionAt(target: Node): string | undefined {
    return [...this.#regions].find(([, range]) => holds(range, target))?.[0]
  }

  /** Opens the `<details>` around a block. */
  unfold(id: string): void {
    const range = this.#blocks.get(id)
    for (let fold = range && foldAround(range); range && fold; fold = foldAround(range)) {
      fold.setAttribute("open", "")
      this.invalidate()
    }
  }

  #survey(): void {
    const { page } = this.stage
    this.#isStale = false
    this.#blocks = this.stage.blocks()
    this.#regions = page ? findRegions(page) : new Map()
    this.#blank = new Set()
    for (const [id, range] of this.#blocks) {
      const isConcealed = () => foldAround(range) || !holderOf(range)?.getClientRects().length
      if (!measure(range) && !isConcealed()) this.#blank.add(id)
    }
  }

  #isUnseen(id: string): boolean {
    return !this.#blocks.has(id) || this.#blank.has(id)
  }

  #rendered(id: string): Box | undefined {
    const range = this.#blocks.get(id)
    return range && !foldAround(range) ? this.#inWindow(measure(range)) : undefined
  }

  #inWindow(box: Box | undefined): Box | undefined {
    const { window, scale } = this
    return (
      box &&
      boxAt(window.left + box.left * scale, window.top + box.top * scale, widthOf(box) * scale, heightOf(box) * scale)
    )
  }

  #startOf(region: string): Box | undefined {
    const range = this.#regions.get(region)
    return range && this.#inWindow(lineOf(range))
  }

  /** An empty text is a blank line on the page, and nobody would see what stands in the way of publishing. */
  #emptyTexts(): StandIn[] {
    const { session, stage } = this
    return [...session.byBlock.keys()].flatMap((id) => {
      const node = session.find(id)?.node
      const field = textFieldOf(node?.plugin)
      if (!node || !field || node.block.data[field] || this.#isUnseen(id) || stage.isTypedIn(id)) return []
      const line = this.#rendered(id)
      return line ? { node, box: boxAt(line.left, line.top, LABEL.width, LABEL.height) } : []
    })
  }

  /** The page shows a photo's block as merely unfinished. The label is at the right, clear of the next text's toolbar. */
  #uploads(): StandIn[] {
    return [...this.session.uploading].flatMap((id) => {
      const node = this.session.find(id)?.node
      const box = !this.#isUnseen(id) && this.#rendered(id)
      return node && box ? { node, box: boxAt(box.right - LABEL.width, box.top, LABEL.width, LABEL.height) } : []
    })
  }

  #vacancy(region: string): VacantRegion {
    const range = this.#regions.get(region)
    const inherited = range && this.#inWindow(measure(range))
    if (inherited) {
      const { height, gap } = LABEL
      const width = clamp(widthOf(inherited), LABEL.width, 260)
      const button = boxAt(inherited.right - width, inherited.top - height - 2 * gap, width, height)
      return { region, box: inherited, button }
    }
    const line = this.#startOf(region)
    const button = line ? boxAt(line.left, line.top, widthOf(line), 40) : this.#dock()
    return { region, box: button, button }
  }

  /** A place at the foot of the frame, for what has none on the page. */
  #dock(): Box {
    const { left, bottom } = this.window
    this.#docked++
    return boxAt(left + 12, bottom - 8 - this.#docked * 36, 240, 32)
  }

  /** `start` gives the box that stand-ins hang below if none of the nodes shows. */
  #standInsAmong(nodes: readonly BlockNode[], start: () => Box | undefined, selected: string | undefined): StandIn[] {
    const found: StandIn[] = []
    const first = nodes.find(({ block }) => !this.#isUnseen(block.id))?.block.id
    let previous: string | undefined
    let run: BlockNode[] = []
    const anchor = () => {
      if (previous) return this.#rendered(previous)
      const below = first && this.#rendered(first)
      return below ? { ...below, bottom: below.top - LABEL.height / 2 } : start()
    }
    const endRun = () => {
      const shown = run.filter(({ block }, index) => index < MOST_LABELS || block.id === selected)
      const box = shown.length ? anchor() : undefined
      run = []
      // Without a box, the neighbours are folded away, or the region is not on the page.
      if (box) found.push(...labelsBelow(box, shown, this.session))
      else if (!first) found.push(...shown.flatMap((node) => (node.parent ? [] : { node, box: this.#dock() })))
    }
    for (const node of nodes) {
      const { id } = node.block
      if (this.#isUnseen(id)) {
        run.push(node)
        continue
      }
      if (run.length) endRun()
      previous = id
      if (node.children.length) found.push(...this.#standInsAmong(node.children, () => this.#rendered(id), selected))
    }
    endRun()
    return found
  }
}

/** Whether a block that renders nothing does so for want of content. */
export function isEmpty(session: Session, node: BlockNode): boolean {
  return isSection(node) ? !node.children.length : session.byBlock.has(node.block.id)
}

function holds(range: Range, target: Node): boolean {
  return range.commonAncestorContainer.contains(target) && range.comparePoint(target, 0) === 0
}

/** Labels fill rows from the right, where they cover the least text. Only those with something to say are wide. */
function labelsBelow(anchor: Box, nodes: readonly BlockNode[], session: Session): StandIn[] {
  const { height, gap } = LABEL
  let right = anchor.right
  let top = anchor.bottom - gap
  return nodes.toReversed().map((node) => {
    const width = node.hidden || isEmpty(session, node) ? LABEL.width : LABEL.narrow
    if (right < anchor.right && right - width < anchor.left) {
      right = anchor.right
      top += height + gap
    }
    const box = boxAt(right - width, top, width, height)
    right -= width + gap
    return { node, box }
  })
}
