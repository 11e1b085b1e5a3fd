import type { Quoin } from "quoin"
import type { User } from "quoin/core"
import { text } from "./blocks.ts"

const WARDEN = "warden@example.com"

const rules = (quietFrom: string) => ({
  main: text(
    `<p>Boots stay in the drying room. The hut is quiet from ${quietFrom}, and breakfast is at seven.</p>`,
  ).map((block) => ({ ...block, id: "rules" })),
})

/** A page that requires approval, with a change that waits for the admin's review. */
export async function seedReview({ pages, users }: Quoin, admin: User): Promise<void> {
  const known = (await users.list()).find(({ email }) => email === WARDEN)
  const warden = known ?? (await users.add(WARDEN, "editor", { name: "Hut warden" }))
  const [stay] = await pages.search("/your-stay/")
  const page = { title: "House rules", type: "binding", parent: stay?.id, content: rules("ten") }
  const { id, version } = await pages.create(page)
  await pages.approve(id, { version }, admin)
  await pages.publish(id, {}, warden)
  await pages.update(id, { version, content: rules("half past nine") }, warden)
  await pages.requestReview(id, { note: "The early starters asked for this." }, warden)
}
