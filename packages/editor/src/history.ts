import type { Block, Content, Plugins } from "@quoin/core"

/** One field of one block. */
export interface FieldRef {
  readonly block: string
  readonly pointer: string
}

/** A state to go back or forward to. */
export interface Step {
  readonly content: Content
  /** The field that was edited, unless the edit was one of the structure. */
  readonly field: FieldRef | undefined
  /** The block that had the focus. */
  readonly focus: string | undefined
  /** Set if the edit was made outside the editor. The content then stays as it is. */
  readonly outside?: OutsideEdit
  /** Where the caret was, in a text that the edit has split or replaced. */
  readonly caret?: number
}

/** An edit of something beside the blocks, such as a title. */
export interface OutsideEdit {
  /** Takes it back, and returns the edit that this amounts to. */
  revert(): OutsideEdit
}

/** `seen` counts the rebases that its content has had. */
type Kept = Step & { readonly seen: number }

/** It brings the code for merging, which the admin's first script does without. */
export const rebasing: { past?(history: History, plugins: Plugins, before: Content, after: Content): void } = {}

const DEPTH = 1000
/** Steps that lie further back than so many changes from elsewhere are let go. */
const MOST_REBASES = 5000
const PAUSE = 1000
const LONGEST_RUN = 8000

/** One history for structure and fields. Content is immutable and shares its blocks, so a step is just the content. */
export class History {
  /** Counts the steps that were recorded or taken. */
  moves = 0
  #past: Kept[] = []
  #future: Kept[] = []
  #rebases: ((content: Content) => Content)[] = []
  /** The typing that the last step stands for. */
  #run: { readonly start: number; readonly last: number } | undefined

  has(direction: "undo" | "redo"): boolean {
    return (direction === "undo" ? this.#past : this.#future).length > 0
  }

  /**
   * Notes the state before an edit. Typing in one field is one step until it pauses or {@link split} is called.
   * Tells whether a new step has begun.
   */
  record(step: Step, now = performance.now()): boolean {
    this.moves++
    const { field } = step
    const previous = this.#past.at(-1)?.field
    const sameField = field && field.block === previous?.block && field.pointer === previous.pointer
    const run = this.#run
    const continues = sameField && run && now - run.last < PAUSE && now - run.start < LONGEST_RUN
    if (!continues && this.#past.push({ ...step, seen: this.#rebases.length }) > DEPTH) this.#past.shift()
    this.#run = { start: continues ? run.start : now, last: now }
    this.#future = []
    return !continues
  }

  /** Has undoing the last step put the caret back in a text. */
  noteCaret(field: FieldRef, caret: number): void {
    Object.assign(this.#past.at(-1) ?? {}, { field, caret })
    this.split()
  }

  split(): void {
    this.#run = undefined
  }

  /** Takes a step from `current`, if there is one to take. */
  travel(direction: "undo" | "redo", current: Content): Step | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past]
    const step = from.pop()
    this.moves++
    this.split()
    if (!step) return undefined
    const reverse = { ...step, content: current, seen: this.#rebases.length }
    if (step.outside) {
      to.push({ ...reverse, outside: step.outside.revert() })
      return reverse
    }
    to.push(reverse)
    return { ...step, content: this.#rebases.slice(step.seen).reduce((old, next) => next(old), step.content) }
  }

  /** Has a change from elsewhere made to every step. Most steps are never taken, so that waits until one is. */
  rebase(change: (content: Content) => Content): void {
    if (this.#past.length || this.#future.length) this.#rebases.push(change)
    if (this.#rebases.length < 2 * MOST_REBASES) return
    const recent = (steps: Kept[]) =>
      steps.map((step) => ({ ...step, seen: step.seen - MOST_REBASES })).filter(({ seen }) => seen >= 0)
    this.#past = recent(this.#past)
    this.#future = recent(this.#future)
    this.#rebases.splice(0, MOST_REBASES)
  }

  clear(): void {
    this.#past = []
    this.#future = []
    this.#rebases = []
  }
}

/** The block to show after a step: one that has changed or come back, the one that had the focus, or one nearby. */
export function subjectOf({ content, focus }: Step, left: Content): string | undefined {
  const blocks = Object.values(content).flat()
  const before = new Set<Block>(Object.values(left).flat())
  const nearby = Object.entries(content).flatMap(([region, list]) => {
    const index = (left[region] ?? []).findIndex((block, i) => block !== list[i])
    return index < 0 ? [] : (list[index] ?? list.at(-1) ?? [])
  })
  return (blocks.find((block) => !before.has(block)) ?? blocks.find(({ id }) => id === focus) ?? nearby[0])?.id
}
