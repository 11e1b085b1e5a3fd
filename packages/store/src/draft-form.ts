import type { Draft } from "@quoin/core"
import type { Db } from "./tables.ts"

/** Turns drafts into the form that they are stored in, and back. It is applied here, so that no reader can forget it. */
export interface DraftForm {
  read<D extends Draft>(kind: string, stored: D): D
  written<D extends Draft>(kind: string, draft: D): D
}

/** One direction of a form, for the drafts of one document. Without a form it takes no query. */
export async function converterFor(
  db: Db,
  form: DraftForm | undefined,
  direction: keyof DraftForm,
  id: string,
): Promise<<D extends Draft>(draft: D) => D> {
  const row = form && (await db.selectFrom("documents").select("kind").where("id", "=", id).executeTakeFirst())
  return (draft) => (form && row ? form[direction](row.kind, draft) : draft)
}
