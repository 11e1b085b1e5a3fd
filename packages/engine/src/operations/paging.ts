import { msg } from "@quoin/core"
import { Refusal } from "../model/refusal.ts"

/** A part of a list. Pass `next` as the cursor for more. */
export interface Listed<Item> {
  readonly items: Item[]
  readonly next: string | null
}

export interface Paging {
  readonly cursor?: string
  readonly limit?: number
}

const SIZE = 100

/** Reads the part of a list that follows a cursor. `markOf` says where an item stands, and `marks` what that looks like. */
export async function paged<Item>(
  cursor: string | undefined,
  marks: RegExp,
  read: (after: string, limit: number) => Promise<Item[]>,
  markOf: (last: Item, after: string) => string | number,
  limit = SIZE,
): Promise<Listed<Item>> {
  const after = Buffer.from(cursor ?? "", "base64url").toString()
  if (cursor && !marks.test(after)) {
    throw new Refusal(400, msg`This cursor is not one that this list gave out. Pass on its “next” unchanged.`)
  }
  const items = await read(after, limit + 1)
  const last = items.splice(limit).length ? items.at(-1) : undefined
  return { items, next: last ? Buffer.from(String(markOf(last, after))).toString("base64url") : null }
}

/** The same for a list whose items are counted. */
export function pagedByCount<Item>(
  cursor: string | undefined,
  read: (offset: number, limit: number) => Promise<Item[]>,
): Promise<Listed<Item>> {
  const next = (_: Item, after: string) => Number(after) + SIZE
  return paged(cursor, /^\d{1,9}$/, (after, limit) => read(Number(after), limit), next)
}
