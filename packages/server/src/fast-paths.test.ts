import express from "express"
import { expect, test } from "vitest"
import { askAt } from "../../../test/support/hosts.ts"
import { listening } from "../../../test/support/servers.ts"
import { text } from "../../../test/support/site.ts"
import { MAIN, publish, SHOP, startSites } from "../../../test/support/sites.ts"

test("cached pages keep to their host and their members, by itself, under Express and through fetch", async () => {
  const { main, shop, url } = await startSites({ signIn: { visitors: true } })
  const mounted = await listening(() => express().use("/admin", main.admin).use(main.site, main.notFound))
  async function fetched(address: string, headers: Record<string, string>) {
    const answer = await main.fetch(new Request(address, { headers }))
    return { status: answer.status, text: await answer.text() }
  }
  const ways = [url, mounted].map((server) => (address, headers) => askAt(server, address, { headers }))
  /** Twice each way, so that the second answer could come from the cache. */
  async function seenAt(origin: string, headers = {}) {
    const seen = new Set()
    for (const ask of [...ways, fetched, ...ways, fetched]) {
      const { status, text } = await ask(new URL("/about/", origin).href, headers)
      seen.add(/alpha|omega/.exec(text)?.[0] ?? status)
    }
    return [...seen]
  }

  const page = await publish(main, { title: "About", content: { main: [text("alpha")] } })
  await publish(shop, { title: "About", content: { main: [text("omega")] } })
  expect([await seenAt(MAIN), await seenAt(SHOP)]).toEqual([["alpha"], ["omega"]])
  expect(await seenAt(MAIN, { "x-forwarded-host": new URL(SHOP).host })).toEqual(["alpha"])

  await main.pages.restrict(page.id, { groups: [] })
  const { id } = await main.visitors.add({ email: "member@example.com" })
  const entered = await main.fetch(new Request(await main.visitors.signInLink(id), { method: "POST" }))
  const [cookie] = entered.headers.getSetCookie()[0].split(";")
  expect(await seenAt(MAIN, { cookie })).toEqual(["alpha"])
  expect([await seenAt(MAIN), await seenAt(SHOP)]).toEqual([[302], ["omega"]])
})
