import { link, reference } from "@quoin/core"
import { expect, test } from "vitest"
import { config, startSite, text } from "../../../../test/support/site.ts"

test("the links within a duplicated subtree lead to the copies, and all others where they did", async () => {
  const schema = { properties: { next: link(), related: { type: "array", items: reference("page") } } }
  const pageTypes = [{ ...config.pageTypes[0], schema }]
  const { quoin, publish, republish, inside } = await startSite({ pageTypes, url: "https://example.com/" })
  const outside = await publish({ title: "Outside" })
  const festival = await publish({ title: "Festival" })
  const tickets = await publish({ title: "Tickets", parent: festival.id })
  await publish({ title: "Buy", parent: festival.id, redirect: `page:${tickets.id}` })
  const links = [
    `page:${tickets.id}`,
    `page:${tickets.id}#prices`,
    `page:${festival.id}#top`,
    "/festival/tickets#prices",
    "https://example.com/festival/tickets/?day=2",
    `page:${outside.id}`,
    "https://example.org/festival/",
  ]
  const main = [
    ...links.map((href) => text(`<a href="${href}">Link</a>`)),
    { type: "button", data: { label: "Buy", url: `page:${tickets.id}` } },
  ]
  await republish(festival.id, {
    content: { main },
    fields: { next: "/festival/tickets/", related: [tickets.id, outside.id] },
  })
  const before = await inside("main", "/festival/")

  const copy = await quoin.pages.duplicate(festival.id, { children: true })
  const [child, buy] = (await quoin.pages.list({ parent: copy.id })).items
  expect(copy).toMatchObject({ version: 1, fields: { next: `page:${child.id}`, related: [child.id, outside.id] } })
  expect((await quoin.pages.get(buy.id)).redirect).toBe(`page:${child.id}`)
  expect((await quoin.pages.uses(child.id)).map(({ id }) => id).sort()).toEqual([copy.id, buy.id].sort())

  for (const { id } of [child, copy]) await quoin.pages.publish(id)
  const hrefs = [...(await inside("main", copy.path)).matchAll(/href="(.*?)"/g)].map(([, href]) => href)
  expect(hrefs).toEqual([
    "/festival-copy/tickets/",
    "/festival-copy/tickets/#prices",
    "/festival-copy/#top",
    "/festival-copy/tickets/#prices",
    "/festival-copy/tickets/?day=2",
    "/outside/",
    "https://example.org/festival/",
    "/festival-copy/tickets/",
  ])
  expect(await inside("main", "/festival/")).toBe(before)
  const alone = await quoin.pages.duplicate(festival.id)
  expect(alone.fields.related).toEqual([tickets.id, outside.id])
})
