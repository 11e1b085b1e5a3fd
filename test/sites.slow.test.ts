import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratch } from "./support/folders.ts"
import { siteOnDisk } from "./support/site-on-disk.ts"

const CONFIG = `
  import { html } from "quoin"
  export default {
    url: "https://example.com/",
    sites: [{ key: "shop", url: "https://shop.example/" }],
    plugins: [],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template: ({ page, meta }) => html\`\${meta}<h1>\${page.title}</h1>\` }],
  }`

test("commands import into, build and add an editor to the site that they are given", async () => {
  const site = await siteOnDisk(CONFIG)
  const { api } = await site.serve()
  const shop = "/../sites/shop/api"
  for (const [part, title] of [
    ["", "Company"],
    [shop, "Cart"],
  ]) {
    await api("POST", `/pages/${(await api("POST", `${part}/pages`, { title })).id}/publish`)
  }
  const sheet = join(scratch(), "redirects.csv")
  writeFileSync(sheet, "/basket/,/cart/\n")
  await site.quoin("import", "csv", sheet, "--into", "redirects", "--site", "shop")
  await site.quoin("user", "add", "bo@example.com", "--site", "shop")
  expect((await api("GET", "/users")).items[1].sites).toEqual(["shop"])

  const folder = scratch()
  const read = (name: string) => readFileSync(join(folder, name), "utf8")
  await site.quoin("build", folder, "--site", "shop", "--url", "https://static.example/")
  expect(read("cart/index.html")).toContain('href="https://static.example/cart/"')
  expect(read("_redirects")).toContain("/basket/ /cart/ 301")
  expect(existsSync(join(folder, "company"))).toBe(false)
  await site.quoin("build", folder)
  expect(read("sitemap.xml")).toContain("https://example.com/company/")
  expect(existsSync(join(folder, "cart"))).toBe(false)
  const { stderr } = await site.start(["build", folder, "--site", "shpo"]).ended
  expect(stderr).toContain('There is no site "shpo". There are: main, shop.')
})
