import { defineCollection, reference, type SiteContext, type SiteData, Type } from "quoin"
import type { Query, Where } from "quoin/server"

const work = defineCollection({
  name: "work",
  schema: Type.Object({ hours: Type.Number(), note: Type.String(), page: Type.Optional(reference()) }),
  indexes: ["hours", "page"],
  access: { only: ({ email }) => ({ or: [{ title: email }, { hours: 0 }] }) },
})

export async function queries({ find }: SiteContext, quoin: SiteData) {
  const found = await find(work, { ids: [], where: { or: [{ hours: { gt: 1 } }] }, sum: ["hours"], groupBy: "page" })
  found.sums.hours satisfies string
  found.groups[0]?.by.page satisfies string | null | undefined
  found.items[0]?.fields.hours satisfies number | undefined
  // @ts-expect-error
  found.sums.page
  // @ts-expect-error
  ;(await find(work)).sums
  // @ts-expect-error
  find(work, { sum: "note" })
  // @ts-expect-error
  find(work, { where: { or: [{ huors: 1 }] } })
  // @ts-expect-error
  find(work, { where: { or: [{ hours: "1" }] } })

  const stored = await quoin.collection(work).find({ sum: "hours", groupBy: ["hours", "title"] })
  stored.groups[0]?.by.hours satisfies number | null | undefined
  // @ts-expect-error
  quoin.collection(work).find({ groupBy: "note" })
  const byName = await quoin.collection("work").find({ where: { or: [{ hours: 1 }] }, sum: "hours" })
  byName.sums.hours satisfies string

  const where: Where = { hours: 1 }
  const query: Query = { where }
  quoin.collection("work").find(query)
}
