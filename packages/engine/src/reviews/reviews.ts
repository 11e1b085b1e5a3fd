import type { ReviewRequest, User } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import { approversOf, isLiveAlready } from "../documents/approval.ts"
import { lastRequest } from "../documents/review-notices.ts"
import { couldApprove } from "../documents/reviewing.ts"
import { writersOf } from "../documents/writers.ts"
import type { Operations, Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"

/** The reviews of all kinds of documents. Asking and answering are methods of the pages and of each collection. */
export class Reviews {
  readonly #operations: Operations

  /** @internal */
  constructor(operations: Operations) {
    this.#operations = operations
  }

  /** What waits for review, the longest first. A user gets what they could approve. */
  waiting(user?: User): Promise<ReviewRequest[]> {
    return this.#operations.read("account", user, async (reading) => {
      const { store, access } = reading
      const records = await access.readable(await store.documents.find(await store.reviews.waiting()))
      const requests: ReviewRequest[] = []
      for (const record of records) {
        const request = await requestFor(reading, record)
        if (request) requests.push(request)
      }
      return requests.sort((a, b) => a.requestedAt.localeCompare(b.requestedAt))
    })
  }
}

async function requestFor(reading: Reading, record: DocumentRecord): Promise<ReviewRequest | undefined> {
  const { site, store, access } = reading
  const { id, kind, title, version } = record
  if (!site.hasKind(kind) || !access.holds(permissionTo("publish", kind))) return undefined
  if (isLiveAlready(record, version)) return undefined
  const steps = await store.reviews.steps(id)
  const people = { writers: await writersOf(reading, record, version), approvers: approversOf(steps, version) }
  if (access.user && !couldApprove(access.user.email, people)) return undefined
  // It also waits without a request, when one of its writers has approved it.
  const step = lastRequest(steps, record) ?? steps[0]
  return step && { id, kind, title, requestedBy: step.by, requestedAt: step.at, note: step.note }
}
