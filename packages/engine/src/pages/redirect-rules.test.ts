import { describe, expect, onTestFinished, test, vi } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const AWAY = "https://example.org/"
const REFUSED = { status: 403, message: expect.stringContaining("redirect") }

/** The site has a redirect from /club/offer/, and an editor who is limited to /club/. */
async function start() {
  const site = await startSite()
  const { quoin, publish, visit } = site
  const club = await publish({ title: "Club" })
  const addRedirect = (from = "/club/offer/") => quoin.redirects.set({ from, to: AWAY })
  await addRedirect()
  const limited = quoin.as(await quoin.users.add("bo@example.com", "editor", { subtree: club.id }))
  /** Where a visitor is sent, or else the status. */
  async function at(path = "/club/offer/") {
    const response = await visit(path)
    return response.headers.get("location") ?? response.status
  }
  return { ...site, club: club.id, limited, addRedirect, at }
}

describe("a redirect stays until a page is live at its path", () => {
  test("a draft is made there, renamed to there, moved away and deleted", async () => {
    const { quoin, create, edit, club, at } = await start()
    const { id } = await create({ title: "Offer", parent: club })
    expect(await at()).toBe(AWAY)
    for (const slug of ["other", "offer"]) await edit(id, { slug })
    expect(await at()).toBe(AWAY)
    await quoin.pages.move(id, { parent: null })
    await quoin.pages.move(id, { parent: club })
    await quoin.pages.delete(id)
    await quoin.trash.restore(id)
    expect(await at()).toBe(AWAY)
    await quoin.pages.publish(id)
    expect([await at(), (await quoin.redirects.list()).items]).toEqual([200, []])
  })

  test("the draft of a live page takes its slug", async () => {
    const { quoin, publish, edit, club, at } = await start()
    const { id } = await publish({ title: "News", parent: club })
    await edit(id, { slug: "offer" })
    expect(await at()).toBe(AWAY)
    await quoin.pages.publish(id)
    expect([await at(), await at("/club/news/")]).toEqual([200, "/club/offer/"])
  })

  test("a page that was published once passes through it as a draft", async () => {
    const { quoin, publish, edit, club, at } = await start()
    const { id } = await publish({ title: "News", parent: club })
    await quoin.pages.unpublish(id)
    for (const slug of ["offer", "latest"]) await edit(id, { slug })
    await quoin.pages.publish(id)
    expect([await at(), await at("/club/news/")]).toEqual([AWAY, "/club/latest/"])
  })

  test("a page is published there under a draft", async () => {
    const { quoin, create, publish, club, addRedirect, at } = await start()
    await addRedirect("/club/team/ada/")
    const team = await create({ title: "Team", parent: club })
    await publish({ title: "Ada", parent: team.id })
    expect(await at("/club/team/ada/")).toBe(AWAY)
    await quoin.pages.publish(team.id)
    expect(await at("/club/team/ada/")).toBe(200)
  })

  test("a live page is moved there under a draft, and on again", async () => {
    const { quoin, create, publish, club, addRedirect, at } = await start()
    await addRedirect("/club/team/ada/")
    const team = await create({ title: "Team", parent: club })
    const { id } = await publish({ title: "Ada" })
    await quoin.pages.move(id, { parent: team.id })
    await quoin.pages.move(id, { parent: club })
    expect([await at("/club/team/ada/"), await at("/ada/")]).toEqual([AWAY, "/club/ada/"])
  })
})

describe("a limited user cannot replace a redirect of the site", () => {
  test("by publishing a renamed page", async () => {
    const { publish, edit, club, limited, at } = await start()
    const { id } = await publish({ title: "News", parent: club })
    await edit(id, { slug: "offer" })
    await expect(limited.pages.publish(id)).rejects.toMatchObject(REFUSED)
    expect([await at(), await at("/club/news/")]).toEqual([AWAY, 200])
  })

  test("by renaming the page that they are limited to", async () => {
    const { quoin, publish, republish, edit, club, limited, at } = await start()
    await republish((await publish({ title: "Shop" })).id, { slug: "store" })
    await edit(club, { slug: "shop" })
    await expect(limited.pages.publish(club)).rejects.toMatchObject(REFUSED)
    expect([await at("/shop/"), (await quoin.pages.get(club)).livePath]).toEqual(["/store/", "/club/"])
  })

  test("by publishing the parent of a published page", async () => {
    const { create, club, limited, addRedirect, at } = await start()
    await addRedirect("/club/team/ada/")
    const team = await create({ title: "Team", parent: club })
    await limited.pages.publish((await create({ title: "Ada", parent: team.id })).id)
    await expect(limited.pages.publish(team.id)).rejects.toMatchObject(REFUSED)
    expect(await at("/club/team/ada/")).toBe(AWAY)
  })

  test("by moving a page", async () => {
    const { publish, club, limited, at } = await start()
    const team = await publish({ title: "Team", parent: club })
    const { id } = await publish({ title: "Offer", parent: team.id })
    await expect(limited.pages.move(id, { parent: club })).rejects.toMatchObject(REFUSED)
    expect([await at(), await at("/club/team/offer/")]).toEqual([AWAY, 200])
  })

  test("by restoring a page from the trash, as another editor can", async () => {
    const { quoin, publish, club, limited, addRedirect, at } = await start()
    const { id } = await publish({ title: "Sale", parent: club })
    await limited.pages.delete(id)
    await addRedirect("/club/sale/")
    await expect(limited.trash.restore(id)).rejects.toMatchObject(REFUSED)
    expect(await at("/club/sale/")).toBe(AWAY)
    await quoin.trash.restore(id)
    expect(await at("/club/sale/")).toBe(200)
  })

  test("by scheduling a page", async () => {
    const { create, club, limited } = await start()
    const { id } = await create({ title: "Offer", parent: club })
    await expect(limited.pages.schedule(id, { publishAt: "2999-01-01T00:00:00Z" })).rejects.toMatchObject(REFUSED)
  })

  test("by a schedule that is older than the redirect", async () => {
    const { quoin, create, club, limited, addRedirect, at } = await start()
    const { id } = await create({ title: "Sale", parent: club })
    const publishAt = new Date(Date.now() + 3_600_000).toISOString()
    await limited.pages.schedule(id, { publishAt })
    await addRedirect("/club/sale/")
    vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(publishAt), shouldAdvanceTime: true })
    onTestFinished(() => void vi.useRealTimers())
    await expect.poll(async () => (await quoin.pages.get(id)).scheduleFailure).toContain("redirect")
    expect(await at("/club/sale/")).toBe(AWAY)
  })
})

test("a limited user renames and moves a page back, over the redirects that it has left", async () => {
  const { publish, edit, club, limited, at } = await start()
  const team = await publish({ title: "Team", parent: club })
  const { id } = await publish({ title: "Ada", parent: club })
  for (const slug of ["lovelace", "ada"]) {
    await edit(id, { slug })
    await limited.pages.publish(id)
  }
  for (const parent of [team.id, club]) await limited.pages.move(id, { parent })
  expect([await at("/club/ada/"), await at("/club/lovelace/"), await at("/club/team/ada/")]).toEqual([
    200,
    "/club/ada/",
    "/club/ada/",
  ])
})

test("the log says who has replaced a redirect with a page", async () => {
  const { quoin, publish } = await startSite()
  await quoin.redirects.set({ from: "/offer/", to: "https://example.com/" })
  await publish({ title: "Offer" })
  const { items } = await quoin.users.log()
  expect(items[1]).toMatchObject({ action: "deleted", kind: "redirect", title: "/offer/", by: "admin@example.com" })
})
