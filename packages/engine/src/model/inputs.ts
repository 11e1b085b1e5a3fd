import {
  type AccessRule,
  type Block,
  type EntryDraft,
  isObject,
  type JsonObject,
  type JsonSchema,
  msg,
  type PageDraft,
  type Plan,
  type Retention,
  type RoleName,
  type Validator,
} from "@quoin/core"
import type { Relay, SharedInput } from "@quoin/core/changes"
import { compileSchema } from "@quoin/core/compile"
import type { Ppoi } from "@quoin/images"
import api from "../../../../schemas/api.schema.json"
import content from "../../../../schemas/content.schema.json"
import page from "../../../../schemas/page.schema.json"
import problem from "../../../../schemas/problem.schema.json"
import { Refusal, refuseIfAny } from "./refusal.ts"

/** Content as it may be sent: blocks need no id and no data. */
export type ContentInput = { readonly [region: string]: readonly (Partial<Block> & Pick<Block, "type">)[] }

export interface DraftInput {
  readonly title?: string
  readonly content?: ContentInput
}

export interface PageInput extends DraftInput, Partial<Omit<PageDraft, "content">> {}

export interface NewPage extends PageInput {
  readonly title: string
  readonly parent?: string | null
  /** The id of a starter. It gives the page its type, and the fields and the content unless those are given too. */
  readonly starter?: string
}

export interface PageMove {
  readonly parent: string | null
  readonly before?: string | null
}

export interface Schedule {
  /** Go ahead only if the draft is still at this version. */
  readonly version?: number
  /** When the draft, as it is now, goes live. Null cancels that, and leaving it out changes nothing. */
  readonly publishAt?: string | null
  readonly unpublishAt?: string | null
}

export interface Versioned {
  /** The version that the change is based on. */
  readonly version: number
  /** With `false`, it is refused if anyone has saved since that version. Otherwise the two are merged. */
  readonly merge?: boolean
  /** The version of the schema that the `fields` were written for. Those of an older one are migrated. */
  readonly fieldsVersion?: number
}

export interface EntryInput<Fields = JsonObject>
  extends DraftInput,
    Pick<EntryDraft, "language" | "translationOf" | "translatedVersion"> {
  /** It replaces all the fields. */
  readonly fields?: Partial<Fields>
  /** The slug stays, even if it would follow a new title. */
  readonly keepSlug?: boolean
}

export interface NewStarter extends EntryInput {
  /** The page type, for a starter that is a whole page. */
  readonly type?: string
}

export interface NewRelease {
  readonly title: string
  /** The ids of pages and entries. */
  readonly items?: readonly string[]
}

export interface ReleaseVersions {
  /** Go ahead only if the release has just these items, by id, at these versions. */
  readonly versions?: { readonly [id: string]: number }
}

export interface ReleaseSchedule extends ReleaseVersions {
  /** Null cancels the schedule. */
  readonly publishAt: string | null
}

export interface MediaChange {
  readonly name?: string
  readonly folder?: string
  readonly alt?: string
  readonly credit?: string
  readonly ppoi?: Ppoi | string
}

export interface UserChange {
  /** What colleagues see in place of the address. An empty one removes it. */
  readonly name?: string
  readonly role?: RoleName
  /** The id of the page that the user is limited to, with all below it. */
  readonly subtree?: string | null
  /** The keys of the sites that the user is limited to. None stands for all. */
  readonly sites?: readonly string[]
  readonly active?: boolean
}

export interface VisitorChange {
  /** An empty one removes it. */
  readonly name?: string
  /** Ids. */
  readonly groups?: readonly string[]
}

export interface NewVisitor extends VisitorChange {
  readonly email: string
}

export interface CommentInput {
  readonly text: string
  /** Addresses. */
  readonly mentions?: readonly string[]
}

/** With `quote` it names words, with only `block` a block, and with neither the whole document. */
export interface AnchorInput {
  readonly block?: string
  readonly pointer?: string
  readonly quote?: string
  readonly before?: string
  readonly after?: string
}

/** What can be sent, by the name of the definition in `api.schema.json` that it is checked against. */
export interface Inputs {
  NewPage: NewPage
  PageChange: PageInput & Versioned
  PageMove: PageMove
  Restriction: { readonly rule: AccessRule | null }
  Plan: Plan
  PageCopy: { readonly children?: boolean }
  NewTranslation: { readonly language: string }
  NewEntry: EntryInput
  NewStarter: NewStarter
  EntryChange: EntryInput & Versioned
  AtVersion: { readonly version?: number }
  Schedule: Schedule
  NewReview: { readonly version?: number; readonly note?: string }
  Approval: { readonly version: number; readonly note?: string }
  SendBack: { readonly version: number; readonly note: string }
  Restore: { readonly version: number; readonly block?: string }
  Relay: Relay
  SharedInput: SharedInput
  Visit: { readonly client: string; readonly leaving?: boolean }
  NewThread: CommentInput & AnchorInput
  NewComment: CommentInput
  ThreadChange: { readonly resolved: boolean }
  NewRelease: NewRelease
  ReleaseChange: { readonly title: string }
  ReleaseItems: { readonly items: readonly string[] }
  ReleaseVersions: ReleaseVersions
  ReleaseSchedule: ReleaseSchedule
  NewRedirect: { readonly from: string; readonly to: string }
  MediaChange: MediaChange
  MediaMove: { readonly ids: readonly string[]; readonly folder: string }
  NewFolder: { readonly name: string }
  ReadMarks: { readonly unread: boolean; readonly ids?: readonly string[]; readonly form?: string }
  NewReply: { readonly subject: string; readonly text: string; readonly repliesSeen?: number }
  Retention: Retention
  FormatsQuery: { readonly block?: Block }
  NewUser: { readonly email: string; readonly role: RoleName } & Pick<UserChange, "name" | "subtree" | "sites">
  UserChange: UserChange
  NewVisitor: NewVisitor
  VisitorChange: VisitorChange
  GroupName: { readonly name: string }
  AccountChange: { readonly name?: string; readonly language?: string | null }
  NewToken: { readonly label?: string }
  Selection: { readonly kind: string; readonly ids: readonly string[] }
}

/** The files in `schemas/` that describe the API, by the name that its references use. */
export const SCHEMAS: Record<string, JsonSchema> = { api, content, page, problem }

const MAX_DEPTH = 200
const MAX_BLOCKS = 10_000
const validators = new Map<string, Validator>()

/** Refuses a value that does not fit one of the definitions in `api.schema.json`. */
export function check<Name extends keyof Inputs>(name: Name, value: Inputs[Name]): Inputs[Name] {
  if (isDeeperThan(MAX_DEPTH, value))
    throw new Refusal(422, msg`The JSON is nested more than ${MAX_DEPTH} levels deep.`)
  // Before the schema, which would list the faults of them all.
  const content = (value as DraftInput | null)?.content
  const regions = isObject(content) ? Object.values(content) : []
  const count = regions.reduce<number>((sum, blocks) => sum + (Array.isArray(blocks) ? blocks.length : 0), 0)
  if (count > MAX_BLOCKS) throw new Refusal(422, msg`A page can hold ${MAX_BLOCKS} blocks at most; this has ${count}.`)
  // One schema that holds all the files, so that the titles and messages in any of them are found.
  const validate = validators.get(name) ?? compileSchema({ $ref: `api.schema.json#/$defs/${name}`, $defs: SCHEMAS })
  validators.set(name, validate)
  refuseIfAny(validate(value))
  return value
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || !value) return false
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(levels - 1, part))
}
