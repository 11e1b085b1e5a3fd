import { createHmac, timingSafeEqual } from "node:crypto"
import { msg, type User } from "@quoin/core"
import type { PreviewLinkRecord, Store } from "@quoin/store"
import { findRecord } from "../documents/drafts.ts"
import type { Kind, Kinds } from "../documents/kind.ts"
import { Refusal } from "../model/refusal.ts"
import type { Operations } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { ownerOf } from "../operations/sites.ts"
import { Editing, type Preview } from "./editing.ts"

const HOUR = 3_600_000
const WEEK = 7 * 24 * HOUR

const isBrief = ({ createdAt, expiresAt }: PreviewLinkRecord) =>
  Date.parse(expiresAt) - Date.parse(createdAt) < 2 * HOUR

export interface PreviewLink {
  readonly id: string
  /** On the site. */
  readonly path: string
  /** The same in one word, for a front end. */
  readonly token: string
  readonly createdBy: string
  readonly expiresAt: string
}

/** Links at which anyone can see a document's latest draft: for a week, and only while their maker could. */
export class PreviewLinks {
  constructor(
    private readonly operations: Operations,
    private readonly kinds: Kinds,
    private readonly secret: string,
  ) {}

  /** A brief one is for the maker's own look at a front end. It works for an hour, and is not listed. */
  create(user: User, kind: string, id: string, { brief = false } = {}): Promise<PreviewLink> {
    return this.operations.as(user).write(permissionTo("write", kind), undefined, async (operation) => {
      await findRecord(operation, this.kinds.get(kind) as Kind, id)
      return this.#describe(await operation.store.previewLinks.add(id, user, brief ? HOUR : WEEK))
    })
  }

  /** Those that work, the newest first. */
  list(user: User, kind: string, id: string): Promise<PreviewLink[]> {
    return this.operations.as(user).read(permissionTo("write", kind), undefined, async (reading) => {
      await findRecord(reading, this.kinds.get(kind) as Kind, id)
      const links = (await reading.store.previewLinks.find("document_id", id)).filter((link) => !isBrief(link))
      const working: PreviewLink[] = []
      for (const link of links) if (await this.#makerIfAllowed(link, kind)) working.push(this.#describe(link))
      return working
    })
  }

  /** Whoever may share a document may end any link to it. */
  revoke(user: User, kind: string, id: string, link: string): Promise<void> {
    return this.operations.as(user).write(permissionTo("write", kind), undefined, async ({ store }) => {
      const isKnown = (await this.list(user, kind, id)).some(({ id }) => id === link)
      if (!isKnown) throw new Refusal(404, msg`This link has ended already.`)
      await store.previewLinks.delete("id", link)
    })
  }

  /** What a path below `/_preview` shows. Nothing means that it has never been a link. */
  async open(path: string): Promise<Preview | "ended" | undefined> {
    const [, claim = "", id = "", signature] = /^\/(([\w-]+)\/\d+)\/([\da-f]{64})\/?$/.exec(path) ?? []
    if (!signature || !timingSafeEqual(Buffer.from(signature), Buffer.from(this.#sign(claim)))) return undefined
    const { site, store } = this.operations.authorise("site.manage")
    const [link] = await store.previewLinks.find("id", id)
    const [record] = await store.documents.find(link ? [link.documentId] : [])
    if (record && (ownerOf(site, record) ?? site.key) !== site.key) return undefined
    if (!link || !record || !this.kinds.has(record.kind)) return "ended"
    const maker = await this.#makerIfAllowed(link, record.kind)
    if (!maker || record.trashId) return "ended"
    return new Editing(this.operations, this.kinds, maker).preview(record.kind, record.id)
  }

  /** The maker of a link, as long as they could still make it. */
  async #makerIfAllowed(link: PreviewLinkRecord, kind: string): Promise<User | undefined> {
    const maker = await makerOf(this.operations.authorise("site.manage").store, link)
    const { access } = this.operations.authorise("account", maker)
    const isAllowed = access.holds(permissionTo("write", kind)) && (await access.reaches(kind, link.documentId))
    return isAllowed ? maker : undefined
  }

  #describe({ id, email, expiresAt }: PreviewLinkRecord): PreviewLink {
    const claim = `${id}/${Date.parse(expiresAt)}`
    const signed = `${claim}/${this.#sign(claim)}`
    return { id, path: `/_preview/${signed}`, token: signed.replaceAll("/", "."), createdBy: email, expiresAt }
  }

  #sign(claim: string): string {
    return createHmac("sha256", this.secret).update(`preview ${claim}`).digest("hex")
  }
}

/** As they are now; or as they were, if the site's own sign-in keeps the account. */
async function makerOf(store: Store, { email, role, subtree, sites }: PreviewLinkRecord): Promise<User> {
  const account = await store.users.find("email", email)
  return account && account.role !== "visitor"
    ? account
    : { id: email, email, role, subtree, sites, active: true, language: null }
}
