import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const news = { key: "news", title: "News", routes: { year: { path: "year/:year", view: () => html`Year` } } }
const linking = (links: string[]) => text(links.map((link) => `<a href="${link}">Go</a>`).join(" "))
const nowhere = (link: string) => `The link “${link}” leads nowhere on this site`

test("publishing warns of just those relative links at which a visitor finds nothing", async () => {
  const staticFolder = scratch()
  writeFileSync(join(staticFolder, "price list.pdf"), "Prices")
  const { create, publish, api, upload, visit } = await startSite({ staticFolder, applications: [news] })
  const parent = await publish({ title: "Über" })
  await publish({ title: "Team", parent: parent.id })
  await publish({ title: "News", type: "news" })
  await create({ title: "Draft" })
  await api("POST", "/redirects", { from: "/old/", to: parent.path })
  await api("POST", "/redirects", { from: "/index.php?id=7", to: parent.path })
  const file = (await upload("Hello", "hello.txt", "/files")).body
  const alive = [
    ...[parent.path, `${parent.path.toUpperCase()}team?a=1#b`, "../team/", "?page=2", "/old", "/index.php?id=7"],
    ...["/news/year/2020/", `/media/${file.id}/old/hello.txt`, "/static/price%20list.pdf", "/sitemap.xml"],
  ]
  const dead = [
    "stay",
    "/draft/",
    "/index.php?id=8",
    "/news/month/5/",
    "/media/a/b/c",
    "/static/a.pdf",
    "/static/",
    "/%zz",
  ]
  const main = [
    linking([...alive, ...dead, "#top", "https://example.com/a", "//example.com/a"]),
    { type: "button", data: { label: "Go", url: "/gone/" } },
    { ...linking(["/hidden/"]), hidden: true },
  ]
  const { id, path } = await create({ parent: parent.id, content: { main } })

  const { items } = (await api("GET", `/pages/${id}/warnings`)).body
  expect(items.map(({ detail }) => detail)).toEqual([...dead, "/gone/"].map(nowhere))
  await api("POST", `/pages/${id}/publish`)
  for (const link of [...alive, ...dead]) {
    const { pathname, search } = new URL(link, `http://localhost${path}`)
    expect((await visit(pathname + search)).status < 400, link).toBe(alive.includes(link))
  }
})

test("under a prefix, a path beside the site is left to whatever serves it", async () => {
  const { quoin } = await startSite({ url: "https://example.com/site/" })
  await quoin.pages.publish((await quoin.pages.create({ title: "About" })).id)
  const content = { main: [linking(["/site/about/", "/site/gone/", "/shop/"])] }
  const page = await quoin.pages.create({ title: "Page", redirect: "/about/", content })
  const shared = await quoin.collection("shared").create({ title: "Footer", content })
  for (const warnings of [await quoin.pages.warnings(page.id), await quoin.collection("shared").warnings(shared.id)]) {
    expect(warnings.map(({ detail }) => detail)).toEqual([nowhere("/site/gone/")])
  }
})
