import type { ChangeSummary, Document, Draft, Problem, Review, Revision, Use, User } from "@quoin/core"
import { check, type DraftInput, type Inputs, type Schedule, type Versioned } from "../model/inputs.ts"
import type { Operation, Operations, Reading } from "../operations/operation.ts"
import { type DocumentAction, permissionTo } from "../operations/policy.ts"
import { onSiteOf } from "../operations/sites.ts"
import { summarizeChanges } from "./change-summary.ts"
import { describe, findRecord, load, loadLocked, revise, write } from "./drafts.ts"
import { discard, restore, revisionOf } from "./history.ts"
import type { Kind } from "./kind.ts"
import { warningsOf } from "./problems.ts"
import { beginPublish, finishPublish, makeRenditions } from "./publishing.ts"
import type { Renditions } from "./renditions.ts"
import { beginRepublish, finishRepublish } from "./republishing.ts"
import { approve, requestReview, reviewOf, sendBack, withdrawReview } from "./reviewing.ts"
import { schedule, withdraw } from "./schedules.ts"
import { moveToTrash } from "./trash.ts"

/**
 * What can be done with any kind of document, by the API and by scripts alike. Each change happens whole, or throws a
 * `Refusal` and changes nothing. `user` is recorded as the author, and limits which documents and blocks may change. Their
 * role is not checked: for that, use `quoin.as(user)`.
 */
export class Documents<
  D extends Draft = Draft,
  Described extends Document<D> = Document<D>,
  Input extends DraftInput = DraftInput,
> {
  readonly #operations: Operations
  readonly #kind: Kind<D, Described>
  readonly #renditions: Renditions

  /** @internal */
  constructor(operations: Operations, kind: Kind<D, Described>, renditions: Renditions) {
    this.#operations = operations
    this.#kind = kind
    this.#renditions = renditions
  }

  get(id: string): Promise<Described> {
    return this.read(undefined, (reading) => describe(reading, this.#kind, id))
  }

  /**
   * Changes the draft; visitors see nothing of it until it is published. If others have saved since `version`, the two
   * are merged, and only a clash is refused. With `merge: false`, it is refused then in any case.
   */
  update(id: string, change: Input & Versioned, user?: User): Promise<Described> {
    return this.change("write", id, user, async (operation) => {
      const stored = await loadLocked(operation, this.#kind, id)
      await write(operation, this.#kind, stored, await revise(operation, this.#kind, stored, change))
    })
  }

  /** Makes the draft live, once its renditions exist. With `version`, only if the draft is still at that version. */
  async publish(id: string, options: { readonly version?: number } = {}, user?: User): Promise<Described> {
    const kind = this.#kind
    const repository = this.#operations.authorise(permissionTo("publish", kind.name), user)
    const { version } = check("AtVersion", options)
    const steps = async () => {
      const pending = await this.write("publish", user, (operation) => beginPublish(operation, kind, id, version))
      await makeRenditions(repository, this.#renditions, kind, id, pending.version)
      return this.change("publish", id, user, (operation) => finishPublish(operation, kind, id, pending))
    }
    // Within a transaction the steps are one, so that it cannot end between them.
    return repository.store.isInTransaction ? this.write("publish", user, steps) : steps()
  }

  /** Takes it off the site, and cancels a scheduled publication. */
  unpublish(id: string, user?: User): Promise<Described> {
    return this.change("publish", id, user, (operation) => withdraw(operation, this.#kind, id))
  }

  /** Takes back `unpublish`: the version that was live last goes live again, and the draft stays as it is. */
  async republish(id: string, user?: User): Promise<Described> {
    const kind = this.#kind
    const repository = this.#operations.authorise(permissionTo("publish", kind.name), user)
    const pending = await this.write("publish", user, (operation) => beginRepublish(operation, kind, id))
    await makeRenditions(repository, this.#renditions, kind, id, pending.version)
    return this.change("publish", id, user, (operation) => finishRepublish(operation, kind, id, pending))
  }

  schedule(id: string, times: Schedule, user?: User): Promise<Described> {
    return this.change("publish", id, user, (operation) => schedule(operation, this.#kind, id, times))
  }

  /** Whether the draft needs approval, and how far its review has come. */
  review(id: string, user?: User): Promise<Review> {
    return this.read(user, async (reading) => reviewOf(reading, await load(reading, this.#kind, id)))
  }

  /** Asks those who may publish it to look at the draft. They are mailed. */
  requestReview(id: string, request: Inputs["NewReview"] = {}, user?: User): Promise<Described> {
    return this.change("write", id, user, (operation) => requestReview(operation, this.#kind, id, request))
  }

  withdrawReview(id: string, user?: User): Promise<Described> {
    return this.change("write", id, user, (operation) => withdrawReview(operation, this.#kind, id))
  }

  /** Approves the draft if it is still at `version`. It takes a user who may publish, and is not its only writer. */
  approve(id: string, approval: Inputs["Approval"], user?: User): Promise<Described> {
    return this.change("publish", id, user, (operation) => approve(operation, this.#kind, id, approval))
  }

  /** Returns the draft to its writers. That ends the approvals of this version, and a schedule to publish it. */
  sendBack(id: string, verdict: Inputs["SendBack"], user?: User): Promise<Described> {
    return this.change("publish", id, user, (operation) => sendBack(operation, this.#kind, id, verdict))
  }

  /** Sets the draft back to the live version, and cancels a scheduled publication. What it was stays in the history. */
  discard(id: string, user?: User): Promise<Described> {
    return this.change("write", id, user, (operation) => discard(operation, this.#kind, id))
  }

  /** Makes an earlier version the draft again, or only one block of it. */
  restore(id: string, what: { readonly version: number; readonly block?: string }, user?: User): Promise<Described> {
    return this.change("write", id, user, (operation) => {
      const { version, block } = check("Restore", what)
      return restore(operation, this.#kind, id, version, block)
    })
  }

  /** Puts it in the trash, a page with all below it. That is refused while anything else links to them. */
  delete(id: string, user?: User): Promise<void> {
    return this.write("publish", user, (operation) => moveToTrash(operation, this.#kind, id))
  }

  /** The newest first. */
  revisions(id: string): Promise<Revision[]> {
    return this.read(undefined, async (reading) => {
      const { liveVersion } = await findRecord(reading, this.#kind, id)
      const revisions = await reading.store.revisions.list(id)
      return revisions.map((revision) => ({ ...revision, live: revision.version === liveVersion }))
    })
  }

  revision(id: string, version: number): Promise<D> {
    return this.read(undefined, async (reading) => {
      await findRecord(reading, this.#kind, id)
      return revisionOf<D>(reading, id, version)
    })
  }

  /** What a version has changed since the revision before it, in short. */
  changes(id: string, version: number): Promise<ChangeSummary> {
    return this.read(undefined, async (reading) => {
      await findRecord(reading, this.#kind, id)
      const after = await revisionOf(reading, id, version)
      const previous = (await reading.store.revisions.list(id)).find((revision) => revision.version < version)
      const before = previous && (await revisionOf(reading, id, previous.version))
      return summarizeChanges(reading.site.plugins, before, after)
    })
  }

  /** Links that lead nowhere or to what is not live, images without alternative text, and skipped heading levels. */
  warnings(id: string): Promise<Problem[]> {
    return this.read(undefined, async (reading) => {
      const { record, draft } = await load(reading, this.#kind, id)
      const own = (await this.#kind.warnings?.(onSiteOf(reading, record), id, draft)) ?? []
      return [...own, ...(await warningsOf(reading, reading.site.shapeOf(this.#kind.name, draft), id, draft))]
    })
  }

  /** The documents that link to it or include it. */
  uses(id: string): Promise<Use[]> {
    return this.read(undefined, async (reading) => {
      await findRecord(reading, this.#kind, id)
      const uses = await reading.store.references.usesOf([id])
      return reading.access.readable(uses.filter((use) => use.id !== id))
    })
  }

  /** @internal */
  protected read<Result>(user: User | undefined, work: (reading: Reading) => Promise<Result>): Promise<Result> {
    return this.#operations.read(permissionTo("read", this.#kind.name), user, work)
  }

  /** @internal */
  protected write<Result>(
    action: DocumentAction,
    user: User | undefined,
    work: (operation: Operation) => Promise<Result>,
  ): Promise<Result> {
    return this.#operations.write(permissionTo(action, this.#kind.name), user, work)
  }

  /**
   * Runs a change, and describes the document as that leaves it.
   * @internal
   */
  protected change(
    action: DocumentAction,
    id: string,
    user: User | undefined,
    work: (operation: Operation) => Promise<void>,
  ): Promise<Described> {
    return this.write(action, user, async (operation) => {
      await work(operation)
      return describe(operation, this.#kind, id)
    })
  }
}
