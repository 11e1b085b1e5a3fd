import { describe, expect, test } from "vitest"
import { gate } from "../../../../test/support/gate.ts"
import { jobsDone } from "../../../../test/support/jobs.ts"
import { linkTo, startNewsSite } from "../../../../test/support/releases.ts"
import { config, text } from "../../../../test/support/site.ts"

const detailsOf = (notes) => notes.map(({ detail }) => detail)

const titlesByType = (consequences) =>
  Object.fromEntries(consequences.map(({ type, items }) => [type, items.map(({ title }) => title)]))

describe("a release", () => {
  test("publishes pages, entries and shared blocks that refer to each other, whatever their order", async () => {
    const { quoin, releases, news, release, create, publish, edit, inside } = await startNewsSite()
    await publish({ title: "News", type: "news" })
    const offer = await quoin.shared.create({ title: "Offer", content: { main: [text("Half price")] } })
    const story = await news.create({ title: "Story" })
    const parent = await create({ title: "Shop" })
    const blocks = [linkTo(`entry:${story.id}`), { type: "shared", data: { content: offer.id } }]
    const child = await create({ title: "Bikes", parent: parent.id, content: { main: blocks } })
    await edit(parent.id, { content: { main: [linkTo(`page:${child.id}`)] } })
    const id = await release(child, parent, story, offer)

    expect(await releases.check(id)).toMatchObject({ obstacles: [], consequences: [] })
    expect(await inside("main", "/news/")).toBe("0: ")
    expect(await releases.publish(id)).toMatchObject({ status: "published", count: 4 })
    expect(await inside("main", "/shop/")).toContain('href="/shop/bikes/"')
    expect(await inside("main", "/shop/bikes/")).toMatch(/href="\/news\/story\/".*Half price/s)
    expect(await inside("main", "/news/")).toContain("Story")
    await expect(releases.publish(id)).rejects.toThrow("has been published already")
  })

  test("publishes nothing if one item cannot go live, and names each such item with its cause", async () => {
    const { quoin, api, release, create, publish, edit, visit } = await startNewsSite()
    const fine = await create({ title: "About" })
    const unfinished = await create({ title: "Team", content: { main: [{ type: "image" }] } })
    const trashed = await create({ title: "Jobs" })
    const id = await release(fine, unfinished, trashed)
    await quoin.pages.delete(trashed.id)

    const { status, body } = await api("POST", `/releases/${id}/publish`)
    expect([status, detailsOf(body.errors)]).toEqual([
      422,
      [
        "“Jobs” is in the trash. Restore it, or take it out of the release.",
        "“Team” cannot be published: Choose an image.",
      ],
    ])
    const late = await publish({ title: "Zoo" })
    await edit(late.id, { slug: "taken" })
    await publish({ title: "Holder", slug: "taken" })
    await expect(quoin.releases.publish(await release(fine, late))).rejects.toThrow(
      "“Zoo” would get the address /taken/, which the page “Holder” has.",
    )
    expect([(await visit("/about/")).status, (await visit("/zoo/")).status]).toEqual([404, 200])
    const published = (await api("GET", "/log")).body.items.filter(({ action }) => action === "published")
    expect(published.map(({ title }) => title)).toEqual(["Holder", "Zoo"])
  })

  test("lets two pages swap their addresses, with the pages below them, which neither can do alone", async () => {
    const { quoin, api, releases, release, publish, edit, titleAt, inside } = await startNewsSite()
    const [a, b] = [await publish({ title: "A", menu: "main" }), await publish({ title: "B" })]
    await publish({ title: "Below A", slug: "x", parent: a.id })
    await publish({ title: "Below B", slug: "x", parent: b.id })
    const titles = () => Promise.all(["/a/", "/a/x/", "/b/", "/b/x/"].map(titleAt))
    expect((await api("PATCH", `/pages/${a.id}`, { version: 1, slug: "b" })).status).toBe(422)
    const id = await release(a, b)
    await edit(a.id, { slug: "b", menu: null })
    expect(detailsOf((await releases.check(id)).obstacles).join()).toContain("which the page “B” has")
    await edit(b.id, { slug: "a" })
    await expect(quoin.pages.publish(a.id)).rejects.toThrow("which the page “B” has")

    expect((await releases.check(id)).consequences).toMatchObject([{ type: "displaced", count: 4 }])
    expect(await titles()).toEqual(["A", "Below A", "B", "Below B"])
    await releases.publish(id)
    expect(await titles()).toEqual(["B", "Below B", "A", "Below A"])
    expect(await inside("nav", "/a/")).toBe("")
    expect((await api("GET", "/redirects")).body.items).toEqual([])
  })

  test("lets a new page take the address of one that moves, and two entries swap a unique value", async () => {
    const { releases, news, release, create, publish, edit, titleAt, visit } = await startNewsSite()
    await publish({ title: "News", type: "news" })
    const [old, next] = [await publish({ title: "Prices" }), await create({ title: "New prices" })]
    await publish({ title: "Bikes", parent: old.id })
    const [one, two] = [await news.create({ title: "One" }), await news.create({ title: "Two" })]
    for (const entry of [one, two]) await news.publish(entry.id)
    const id = await release(old, next, one, two)
    await edit(next.id, { slug: "prices" })
    await edit(old.id, { slug: "archive" })
    await news.update(one.id, { version: 1, fields: { slug: "two" } })
    await news.update(two.id, { version: 1, fields: { slug: "one" } })

    await releases.publish(id)
    const paths = ["/prices/", "/archive/", "/news/one/", "/news/two/"]
    expect(await Promise.all(paths.map(titleAt))).toEqual(["New prices", "Prices", "Two", "One"])
    expect((await visit("/prices/bikes/")).headers.get("location")).toBe("/archive/bikes/")
  })

  test("says what visitors will find changed beyond its items, and what they will not see", async () => {
    const { quoin, releases, release, create, publish, edit } = await startNewsSite()
    const [shop, hidden, elsewhere] = [
      await publish({ title: "Shop" }),
      await create({ title: "Hidden" }),
      await create({ title: "Later" }),
    ]
    await publish({ title: "Bikes", parent: shop.id })
    await publish({ title: "Waiting", parent: hidden.id })
    const orphan = await create({ title: "Orphan", parent: elsewhere.id })
    await edit(shop.id, { slug: "store", content: { main: [linkTo(`page:${elsewhere.id}`)], sidebar: [text("Sale")] } })
    await quoin.pages.schedule(shop.id, { publishAt: "2999-01-01T00:00:00Z" })
    const id = await release(shop, hidden, orphan)

    expect(titlesByType((await releases.check(id)).consequences)).toEqual({
      online: ["Waiting"],
      unseen: ["Orphan"],
      notPublished: ["Shop"],
      readdressed: ["Shop", "Bikes"],
      inherited: ["Bikes"],
      unlinked: ["Later"],
    })
    await releases.publish(id)
    expect((await quoin.pages.get(shop.id)).publishAt).toBeNull()
  })

  test("is not published if it has become other than what was checked", async () => {
    const { releases, release, create, edit } = await startNewsSite()
    const page = await create({ title: "About" })
    const id = await release(page)
    await edit(page.id, { description: "Unseen" })
    await expect(releases.publish(id, { versions: { [page.id]: 1 } })).rejects.toThrow("“About” has been changed")
    await releases.add(id, [(await create({})).id])
    await expect(releases.publish(id, { versions: { [page.id]: 2 } })).rejects.toThrow("added or taken out")
  })

  test.each([
    ["an edit waits", (quoin, id) => quoin.pages.update(id, { version: 1, title: "Later" }), "Gallery"],
    ["unpublishing an item stops it", (quoin, id) => quoin.pages.unpublish(id), "Page not found"],
  ])("waits for its images, and meanwhile %s", async (_, act, title) => {
    let images: ReturnType<typeof gate> | undefined
    const storage = (stock) => ({
      ...stock,
      async has(key) {
        await images?.wait()
        return stock.has(key)
      },
    })
    const { quoin, releases, release, create, photo, titleAt } = await startNewsSite({ services: { storage } })
    const image = { id: (await photo()).id }
    const page = await create({ title: "Gallery", content: { main: [{ type: "image", data: { image } }] } })
    const id = await release(page, await create({ title: "About" }))
    await jobsDone(quoin)
    images = gate()
    const publishing = releases.publish(id).catch(() => {})
    await images.reached
    await act(quoin, page.id)
    expect(await titleAt("/about/")).toBe("Page not found")
    images.open()
    await publishing
    expect([await titleAt("/gallery/"), await titleAt("/about/")]).toEqual([
      title,
      title === "Gallery" ? "About" : title,
    ])
  })

  test("needs the approval that each of its items needs, to be published and to be scheduled", async () => {
    const pageTypes = [{ ...config.pageTypes[0], requiresApproval: true }]
    const { quoin, releases, release, create, user, titleAt } = await startNewsSite({ pageTypes })
    const page = await create({ title: "Terms" })
    const id = await release(page)
    await expect(releases.publish(id)).rejects.toThrow("“Terms” must be approved by someone else")
    await expect(releases.schedule(id, { publishAt: "2999-01-01T00:00:00Z" })).rejects.toThrow("must be approved")
    await quoin.as(await user("editor")).pages.approve(page.id, { version: 1 })
    await releases.publish(id)
    expect(await titleAt("/terms/")).toBe("Terms")
  })

  test("is undone with the transaction around it", async () => {
    const { quoin, release, create, visit } = await startNewsSite()
    const id = await release(await create({ title: "About" }))
    const work = async ({ releases }) => {
      await releases.publish(id)
      throw new Error("Not today")
    }
    await expect(quoin.transaction(work)).rejects.toThrow("Not today")
    expect([(await quoin.releases.get(id)).status, (await visit("/about/")).status]).toEqual(["open", 404])
  })

  test("refuses what it cannot hold, and says why", async () => {
    const { quoin, api, release } = await startNewsSite({
      extensions: [{ name: "hotel", provides: { collections: [{ name: "rooms", drafts: false }] } }],
    })
    const room = await quoin.collection("rooms").create({ title: "Attic" })
    const id = await release()
    const refusal = async (path: string, body?: object) => (await api("POST", `/releases${path}`, body)).body.detail
    expect(await refusal("", { title: " " })).toBe("Enter a title.")
    expect(await refusal(`/${id}/items`, { items: [room.id] })).toContain("“Attic” has no drafts")
    expect(await refusal(`/${id}/items`, { items: ["none"] })).toContain("no page or entry with the id “none”")
    expect(await refusal(`/${id}/publish`)).toContain("This release is empty")
    expect(await refusal(`/${id}/schedule`, { publishAt: "2001-01-01T00:00:00Z" })).toBe("Choose a time in the future.")
    expect((await api("GET", "/releases?status=late")).body.detail).toContain("no status “late”")
  })
})

describe("in a release", () => {
  test("an author groups drafts, but changes nothing that goes live", async () => {
    const { quoin, releases, user, create } = await startNewsSite()
    const author = quoin.as(await user("author")).releases
    const [one, two] = [await create({}), await create({})]
    const { id, mayPublish } = await author.create({ title: "Spring", items: [one.id] })
    expect(mayPublish).toBe(false)
    await expect(author.publish(id)).rejects.toMatchObject({ status: 403 })
    await releases.schedule(id, { publishAt: "2999-01-01T00:00:00Z" })
    const changes = [() => author.add(id, [two.id]), () => author.remove(id, one.id), () => author.delete(id)]
    for (const change of changes) await expect(change()).rejects.toMatchObject({ status: 403 })
  })

  test("a limited editor sees, previews and publishes only their own pages", async () => {
    const { quoin, news, release, create, publish, edit, preview } = await startNewsSite()
    const [own, secret] = [await publish({ title: "Mine" }), await create({ title: "Secret", menu: "main" })]
    await edit(own.id, { title: "Mine anew" })
    const user = await quoin.users.add("limited@example.com", "editor", { subtree: own.id })
    const as = await quoin.users.createToken(user.email)
    const limited = quoin.as(user).releases
    const [mixed, foreign] = [await release(own, secret), await release(secret)]

    expect((await limited.list()).items).toMatchObject([{ id: mixed, count: 1, isPartial: true }])
    expect((await limited.list({ document: secret.id })).items).toEqual([])
    expect(await limited.get(mixed)).toMatchObject({ items: [{ id: own.id }], mayChange: false, mayPublish: false })
    await expect(limited.get(foreign)).rejects.toMatchObject({ status: 404 })
    expect((await preview(foreign, "/mine/", { as })).status).toBe(404)
    expect(await (await preview(mixed, "/mine/", { as })).text()).toContain("<title>Mine anew</title><nav></nav>")
    for (const action of ["publish", "check", "delete"])
      await expect(limited[action](mixed)).rejects.toMatchObject({ status: 403 })
    await expect(limited.remove(mixed, secret.id)).rejects.toMatchObject({ status: 404 })

    const { id } = await limited.create({ title: "Own", items: [own.id] })
    for (const other of [secret, await news.create({ title: "Story" })]) {
      await expect(limited.add(id, [other.id])).rejects.toMatchObject({ status: 403 })
    }
    expect((await limited.publish(id)).status).toBe("published")
  })
})
