import { type Message, msg, type Use } from "@quoin/core"
import { Refusal } from "../model/refusal.ts"
import type { Access } from "../operations/access.ts"

const NAMED = 5

/** Throws if something that is to be deleted has uses. It names only those that the actor may read. */
export async function refuseIfUsed(access: Access, name: string, all: readonly Use[]): Promise<void> {
  if (!all.length) return
  const uses = await access.readable(all)
  if (!uses.length) throw new Refusal(409, msg`“${name}” is used in content that you may not see.`, { uses })
  const named = uses.slice(0, NAMED).map(mention)
  const list: Message = { template: named.map((_, index) => `{${index}}`).join(", "), values: named }
  const detail =
    uses.length > NAMED
      ? msg`“${name}” is used on ${list} and ${uses.length - NAMED} more. Remove it there first.`
      : msg`“${name}” is used on ${list}. Remove it there first.`
  throw new Refusal(409, detail, { uses })
}

function mention({ title, path, trashed }: Use): Message {
  if (trashed) return msg`“${title}” (in the trash)`
  return path ? msg`“${title}” (${path})` : msg`“${title}”`
}
