import {
  defineCollection,
  definePlugin,
  defineSite,
  type Html,
  reference,
  richText,
  type SiteContext,
  type SiteData,
  Type,
  withRenderer,
} from "quoin"
import type { BlockOf } from "quoin/client"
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

const people = defineCollection({
  name: "people",
  api: true,
  schema: Type.Object({
    bio: richText(),
    age: Type.Number(),
    work: reference({ to: work, fields: true }),
    boss: Type.Optional(reference<{ age: number }>({ to: "people", fields: ["age"] })),
  }),
  indexes: ["work"],
})
const schema = Type.Object({
  team: Type.Array(reference({ to: people, fields: ["bio", "work", "boss"] })),
  bare: reference({ to: people }),
  loose: reference({ to: "people", fields: ["age"] }),
})
const team = withRenderer(definePlugin({ type: "team", schema }), ({ data }) => {
  const fields = data.team[0]?.fields
  fields?.work?.fields.hours satisfies number | undefined
  fields?.boss?.fields.age satisfies number | undefined
  data.loose?.fields.age satisfies unknown
  // @ts-expect-error
  fields?.age
  // @ts-expect-error
  data.bare?.fields
  return fields?.bio satisfies Html | undefined
})
// @ts-expect-error
reference({ to: people, fields: ["aeg"] })

// It is stored, and found, as its id.
export async function stored(quoin: SiteData) {
  await quoin.collection(people).create({ fields: { work: "id" } })
  await quoin.collection(people).find({ where: { work: "id" } })
}

// JSON is sure to have the fields only of a collection with `api: true`.
const site = defineSite({ plugins: [team], pageTypes: [], collections: [people, work] })
export function inJson({ data }: BlockOf<typeof site>) {
  const fields = data.team[0]?.fields
  data.team[0]?.fields.bio satisfies string | undefined
  fields?.work?.fields?.hours satisfies number | undefined
  // @ts-expect-error
  fields?.work?.fields.hours
}
