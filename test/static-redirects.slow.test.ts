import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratch } from "./support/folders.ts"
import { siteOnDisk } from "./support/site-on-disk.ts"

const CONFIG = `
  import { html } from "quoin"
  export default {
    plugins: [],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template: () => html\`<a href="/NEW/">New</a>\` }],
  }`

test("a build's redirects come before its files, match only their own address and do not go in a circle", async () => {
  const site = await siteOnDisk(CONFIG)
  const { api } = await site.serve()
  await api("POST", `/pages/${(await api("POST", "/pages", { title: "New" })).id}/publish`)
  for (const from of ["/old/", "/news/*", "/:any/", "/old/?id=1"])
    await api("POST", "/redirects", { from, to: "/new/" })
  const folder = scratch()
  await site.quoin("build", folder)
  const [first, ...others] = readFileSync(join(folder, "_redirects"), "utf8").trim().split("\n")
  expect(first).toBe("/old/ id=1 /new/ 301!")
  expect(others.sort()).toEqual(["/%3Aany/ /new/ 301!", "/news/%2A/ /new/ 301!", "/old/ /new/ 301!"])
  expect(readFileSync(join(folder, "old/index.html"), "utf8")).toContain("url=/new/")
})
