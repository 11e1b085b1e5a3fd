import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { defineApplication, defineCollection, defineExtension } from "@quoin/server"
import { describe, expect, test } from "vitest"
import { browser } from "../../../../test/support/servers.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

describe("applications", () => {
  let runs = 0
  const shop = defineApplication({
    key: "shop",
    routes: {
      list: { path: "", view: ({ regions }) => ({ regions: { main: html`${regions.main}List` } }) },
      feed: { path: "feed.xml", view: () => ({ type: "text/xml", body: "<feed/>" }) },
      item: {
        path: "items/:name/",
        view: ({ params: { name } }) =>
          ++runs && name === "none" ? undefined : { title: name, regions: { main: html`${name}` } },
        post: async ({ reverse }, values) => ({ redirect: await reverse("shop", "item", { name: values.to }) }),
      },
    },
    sitemap: async ({ reverse }) => [await reverse("shop", "item", { name: "tea" })],
  })
  const pointer = withRenderer(definePlugin({ type: "pointer" }), ({ context }) =>
    context.reverse("shop", "item", { name: "a b" }, { fallback: "closed" }),
  )
  const start = () =>
    startSite({ applications: [shop], plugins: [...config.plugins, pointer], languages: ["en", "de"] })

  test("its views render in its page's template and regions, and are cached and in the sitemap", async () => {
    const { publish, republish, inside, visit, url } = await start()
    const top = await publish({ title: "Top", content: { sidebar: [text("Side")] } })
    await publish({ title: "Shop", type: "shop", parent: top.id, content: { main: [text("Intro")] } })
    expect(await inside("main", "/top/shop/")).toBe("<p>Intro</p>List")
    const item = async () => (await visit("/top/shop/items/Tee%20ü/")).text()
    runs = 0
    expect([await item(), await item(), runs]).toEqual([
      ...Array(2).fill("<title>Tee ü</title><nav></nav><main>Tee ü</main><aside><p>Side</p></aside>"),
      1,
    ])
    await republish(top.id, { content: { sidebar: [text("New")] } })
    expect(await item()).toContain("<p>New</p>")
    expect((await visit("/top/shop/items/tea?a")).headers.get("location")).toBe("/top/shop/items/tea/?a")
    expect((await visit("/top/shop/feed.xml")).headers.get("content-type")).toBe("text/xml")
    expect(await (await visit("/sitemap.xml")).text()).toContain(`<loc>${url}top/shop/items/tea/</loc>`)

    const post = (headers = {}) => browser()(`${url}top/shop/items/tea/`, { to: "cake" }, { follow: false, headers })
    expect([(await post()).location, (await post({ origin: "https://example.org" })).status]).toEqual([
      "/top/shop/items/cake/",
      404,
    ])
  })

  test("a page or a redirect below it is found, even where its view has found nothing", async () => {
    const { publish, api, visit } = await start()
    const { id } = await publish({ title: "Shop", type: "shop" })
    await publish({ title: "Terms", parent: id })
    for (const from of ["/shop/items/none/", "/shop/old/"])
      await api("POST", "/redirects", { from, to: "/shop/terms/" })
    const statuses = await Promise.all(
      ["items/none/", "terms/", "old/", "other/"].map(async (path) => (await visit(`/shop/${path}`)).status),
    )
    expect(statuses).toEqual([301, 200, 301, 404])
  })

  test("it is mounted once per language; reverse prefers the page's, falls back, and follows a move", async () => {
    const { publish, api, inside, visit } = await start()
    const [top] = await Promise.all(
      ["en", "de"].map((language) => publish({ title: language, language, content: { main: [{ type: "pointer" }] } })),
    )
    const both = async () => `${await inside("main", "/en/")} ${await inside("main", "/de/")}`
    expect(await both()).toBe("closed closed")
    const { id } = await publish({ title: "Shop", type: "shop" })
    expect(await both()).toBe("/shop/items/a%20b/ /shop/items/a%20b/")
    expect((await api("POST", "/pages", { title: "Again", type: "shop" })).body.errors[0].pointer).toBe("/type")
    await publish({ title: "Laden", type: "shop", language: "de" })
    await api("POST", `/pages/${id}/move`, { parent: top.id })
    expect(await both()).toBe("/en/shop/items/a%20b/ /laden/items/a%20b/")
    expect((await visit("/shop/items/tea/")).headers.get("location")).toBe("/en/shop/items/tea/")
  })
})

describe("extensions", () => {
  const providing = (name, provides, categories?) => defineExtension({ name, provides, categories })
  const ownText = withRenderer(definePlugin({ type: "text" }), () => "Own")

  test.each([
    [{ extensions: [providing("a", { plugins: [ownText] })] }, '"site/plugins/text" and "a/plugins/text" clash'],
    [{ extensions: [providing("a", { plugin: [] })] }, '"a" provides "plugin". The categories are'],
    [{ extensions: [providing("a", {}), providing("a", {})] }, 'Two extensions are named "a"'],
    [{ extensions: [providing("a", {}, ["events"])] }, "exists already"],
    [{ extensions: [() => {}] }, "If it is a function, call it"],
    [{ block: ["a/plugins/text"] }, 'blocks "a/plugins/text", which nothing provides'],
    [{ services: { slug: () => {} } }, 'There is no service "slug"'],
  ])("mistake %# is found at start-up", async (settings, message) => {
    await expect(startSite(settings)).rejects.toThrow(message)
  })

  test("a site blocks one contribution, wraps a service, and an extension reads a category of its own", async () => {
    const extensions = [
      providing("shop", { payments: { cash: 1 } }, ["payments"]),
      providing("a", { plugins: [ownText], payments: { card: 2, debt: 3 } }),
    ]
    const services = { slugs: (stock) => (title) => stock(title.replace("ü", "ue")) }
    const { quoin, publish, inside } = await startSite({
      extensions,
      services,
      block: ["site/plugins/text", "a/payments/debt"],
    })
    await publish({ title: "Grün", content: { main: [{ type: "text" }] } })
    expect([await inside("main", "/gruen/"), [...quoin.provided("payments")]]).toEqual([
      "Own",
      [
        ["cash", 1],
        ["card", 2],
      ],
    ])
    expect(quoin.upkeep.contributions()).toContainEqual({ id: "a/payments/debt", blocked: true })
  })

  test("events fire after the commit, never for what was undone, and a failing handler undoes nothing", async () => {
    const heard = []
    const extensions = [
      providing("failing", { events: { published: () => Promise.reject(new Error("Oops")) } }),
      providing("hearing", {
        events: { published: async ({ id, by }, quoin) => heard.push([by, (await quoin.pages.get(id)).status]) },
      }),
    ]
    const { quoin, publish, create, logs } = await startSite({ extensions })
    const { id } = await create({})
    await expect(
      quoin.transaction(({ pages }) => pages.publish(id).then(() => Promise.reject(new Error("No")))),
    ).rejects.toThrow("No")
    await publish({})
    await quoin.close()
    expect([heard, logs.map(({ err }) => err.message)]).toEqual([[["admin@example.com", "published"]], ["Oops"]])
  })

  test("its tables are migrated once, and share a transaction with the site's data", async () => {
    const orders = defineCollection({ name: "orders", schema: {}, drafts: false })
    const migrations = { stock: (db) => db.schema.createTable("shop_stock").addColumn("sold", "integer").execute() }
    const first = await startSite({ extensions: [providing("shop", { migrations, collections: [orders] })] })
    const sell = (title) =>
      first.quoin.transaction(async (quoin) => {
        await quoin.db().insertInto("shop_stock").values({ sold: 1 }).execute()
        await quoin.collection(orders).create({ title })
      })
    await Promise.allSettled([sell("One"), sell(" ")])
    await first.quoin.close()

    const broken = (db) =>
      db
        .deleteFrom("shop_stock")
        .execute()
        .then(() => Promise.reject(new Error("Oops")))
    const restart = (more) =>
      startSite({ extensions: [providing("shop", { migrations: { ...migrations, ...more } })] }, { data: first.data })
    await expect(restart({ broken })).rejects.toThrow('"shop/migrations/broken" failed, and has been undone: Oops')
    expect(await (await restart({})).quoin.db().selectFrom("shop_stock").selectAll().execute()).toEqual([{ sold: 1 }])
  })

  test("its screens, menu items and actions reach the admin, for those whose role allows", async () => {
    const provides = {
      screens: { report: { title: "Report", render: ({ user, posted }) => html`${user.role} ${posted?.a}` } },
      menuItems: { help: { title: "Help", url: "https://example.com/help", role: "author" } },
      toolbarActions: {
        count: { title: "Count", kinds: ["page"], run: ({ ids }) => ({ message: `${ids.length} counted` }) },
      },
    }
    const { create, api, url, tokens } = await startSite({ extensions: [providing("a", provides)] })
    const { id } = await create({})
    const boot = async (path, as, form?) => {
      const { text } = await browser()(`${url}admin${path}`, form, {
        headers: { authorization: `Bearer ${tokens[as]}` },
      })
      return JSON.parse(/id="boot">(.*?)<\/script>/s.exec(text)[1])
    }
    expect((await boot("/screens/report", "editor", { a: "<b>" })).screen.html).toBe("editor &lt;b&gt;")
    const offered = async (as) =>
      boot(`/pages/${id}`, as).then(({ navigation, screen }) =>
        [...navigation, ...screen.actions].map(({ title }) => title),
      )
    const added = (await offered("editor")).filter((title) => ["Report", "Help", "Count"].includes(title))
    expect(added).toEqual(["Report", "Help", "Count"])
    expect(await offered("author")).toEqual([
      "Dashboard",
      "Pages",
      "Releases",
      "Media",
      "Help",
      "Shared blocks",
      "Your account",
    ])
    expect((await api("POST", "/actions/toolbar/count", { kind: "page", ids: [id] })).body).toEqual({
      message: "1 counted",
    })
  })
})
