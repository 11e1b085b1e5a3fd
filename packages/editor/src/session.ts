import {
  type Block,
  type BlockNode,
  blocksOf,
  type Content,
  type ContentModel,
  createModel,
  findNode,
  hasRole,
  labelOf,
  type Plugin,
  type Problem,
  type Role,
  titleOf,
  type Validators,
  validateContent,
} from "@quoin/core"
import type { FieldServices } from "@quoin/fields"
import { type Choice, t, word } from "@quoin/fields/kit"
import { type Row, rowsOf } from "./rows.ts"

export interface Tab {
  readonly key: string
  readonly title: string
  /** False for a region that holds blocks but that the page type lacks. */
  readonly declared: boolean
}

/** What a region shows while it is empty, and the page that it comes from. */
export interface Inherited {
  readonly title: string
  /** Where that page is edited. */
  readonly url?: string
  readonly blocks: readonly Block[]
}

/** The state of one editor. It knows nothing of the DOM; the element draws whatever it holds. */
export class Session {
  model: ContentModel = createModel([], [])
  content: Content = {}
  validators: Validators = new Map()
  services: FieldServices = {}
  /** Problems that only the host can find. */
  reported: readonly Problem[] = []
  inherited: { readonly [region: string]: Inherited } = {}
  role: Role = "admin"
  /** What the admin draws below the headers of blocks, and adds to their menus. */
  notes: ReadonlyMap<string, unknown> | undefined
  moreChoices: ((ids: readonly string[]) => Choice[]) | undefined
  /** Where other people's carets are in a block's text, as offsets of its tokens. */
  othersIn: ((id: string) => number[]) | undefined
  readOnly = false
  disabled = false

  /** The key of the open tab. */
  region = ""
  readonly collapsed = new Set<string>()
  selection: ReadonlySet<string> = new Set()
  /** The block from which Shift extends the selection. */
  anchor: string | undefined
  outline = false
  /** A block that has just been added. Its empty fields are not held against it until the focus leaves it. */
  fresh: string | undefined
  /** The blocks whose photo is on its way. The same goes for them until it has arrived. */
  readonly uploading = new Set<string>()

  // What `derive` works out from the above.
  tabs: readonly Tab[] = []
  rows: readonly Row[] = []
  problems: readonly Problem[] = []
  /** The problems of each block. */
  byBlock = new Map<string, Problem[]>()
  /** The number of problems in and inside each block. */
  within = new Map<string, number>()

  get locked(): boolean {
    return this.readOnly || this.disabled
  }

  derive(): void {
    const { model, content } = this
    const strays = Object.keys(content).filter((key) => !model.regions.has(key) && blocksOf(content, key).length)
    this.tabs = [
      ...[...model.regions.values()].map((region) => ({
        key: region.key,
        title: word(titleOf(region)),
        declared: true,
      })),
      ...strays.map((key) => ({ key, title: word(titleOf({ key })), declared: false })),
    ]
    if (!this.tabs.some(({ key }) => key === this.region)) this.region = this.tabs[0]?.key ?? ""
    this.rows = rowsOf(model.plugins, blocksOf(content, this.region), this.collapsed)
    this.selection = new Set([...this.selection].filter((id) => this.find(id)?.region === this.region))

    const reported = this.reported.filter(({ block }) => !block || this.find(block)?.node.hidden === false)
    // The host may report again what the validators find.
    const all = [...reported, ...validateContent(model, content, this.validators)]
    const keyOf = ({ block, region, field, detail }: Problem) => JSON.stringify([block ?? region, field, detail])
    this.problems = [...new Map(all.map((problem) => [keyOf(problem), problem])).values()]
    this.byBlock = new Map()
    this.within = new Map()
    for (const problem of this.problems) {
      const id = problem.block ?? ""
      const ofBlock = this.byBlock.get(id) ?? []
      ofBlock.push(problem)
      this.byBlock.set(id, ofBlock)
      if (this.isUnfinished(id)) continue
      for (let node = this.find(id)?.node; node; node = node.parent) {
        this.within.set(node.block.id, (this.within.get(node.block.id) ?? 0) + 1)
      }
    }
  }

  /** The problems that badges and the summary count. */
  get shownProblems(): Problem[] {
    return this.problems.filter(({ block }) => !block || !this.isUnfinished(block))
  }

  /** Whether it is too early to show a block's problems. */
  isUnfinished(id: string): boolean {
    return id === this.fresh || this.uploading.has(id)
  }

  find(id: string): { region: string; node: BlockNode } | undefined {
    return findNode(this.model.plugins, this.content, id)
  }

  /** What an action on a block applies to: the selection if the block is part of it, or else the block. */
  targets(id: string): string[] {
    return this.selection.has(id) ? [...this.selection] : [id]
  }

  /** Opens the tab and the sections that a block is in. */
  uncover(id: string): void {
    const found = this.find(id)
    this.region = found?.region ?? this.region
    for (let node = found?.node.parent; node; node = node.parent) this.collapsed.delete(node.block.id)
  }

  mayEdit(plugin: Plugin | undefined): boolean {
    return hasRole(this, plugin?.role ?? "author")
  }

  /** A block's type and label, as its header shows them. */
  describe(block: Block): { title: string; label: string; plugin: Plugin | undefined } {
    const plugin = this.model.plugins.get(block.type)
    return {
      plugin,
      title: plugin ? word(plugin.title) : t`Unknown block`,
      label: plugin ? labelOf(plugin, block) : block.type,
    }
  }
}
