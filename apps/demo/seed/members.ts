import type { Quoin } from "quoin"
import { type Blocks, block, text } from "./blocks.ts"

export const MEMBER = "member@example.com"

/** A page for all who are signed in, and below it one for a group, with a visitor who is in that group. */
export async function seedMembers({ pages, visitors, visitorGroups }: Quoin, home: string): Promise<void> {
  const content = (...blocks: Blocks[]) => ({ main: [...block("snippet", { name: "account" }), ...blocks.flat()] })
  const keyHolders = await visitorGroups.add("Key holders")
  await visitors.add({ email: MEMBER, groups: [keyHolders.id] })

  const members = await pages.create({
    title: "Members",
    parent: home,
    menu: "main",
    content: content(
      text(
        "<p>Members sleep for half the price, and keep the hut standing in return.</p><h2>Work weekends</h2><table><tr><th>When</th><th>What</th></tr><tr><td>First weekend in June</td><td>Shutters off, water on</td></tr><tr><td>Last weekend in August</td><td>Paint the marks, mend the paths</td></tr><tr><td>Last weekend in October</td><td>Stack wood, finish the cake</td></tr></table><h2>For key holders</h2>",
      ),
      block("subpages"),
    ),
  })
  await pages.restrict(members.id, { groups: [], listed: true })
  await pages.publish(members.id)

  const winter = await pages.create({
    title: "Opening up in winter",
    parent: members.id,
    content: content(text("<p>The key hangs behind the third shingle from the left. Light the stove first.</p>")),
  })
  await pages.restrict(winter.id, { groups: [keyHolders.id], listed: true })
  await pages.publish(winter.id)

  // A translation starts with the rule of its original.
  const { id, version } = await pages.translate(members.id, { language: "de" })
  const german = content(text("<p>Mitglieder schlafen zum halben Preis und halten dafür die Hütte instand.</p>"))
  await pages.update(id, { version, title: "Mitglieder", slug: "", content: german })
  await pages.publish(id)
}
