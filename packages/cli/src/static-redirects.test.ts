import { readFileSync } from "node:fs"
import { join } from "node:path"
import { createQuoin } from "@quoin/server"
import { expect, onTestFinished, test, vi } from "vitest"
import { databaseFor } from "../../../test/support/databases.ts"
import { scratch } from "../../../test/support/folders.ts"
import { config, text } from "../../../test/support/site.ts"
import { build } from "./build.ts"

test("a build has rules for redirects from queries, and forwards links that are in another letter case", async () => {
  const data = scratch()
  const site = { ...config, url: "https://example.com/" }
  const quoin = await createQuoin(site, { data, database: await databaseFor(data) })
  onTestFinished(() => quoin.close())
  const notes = vi.spyOn(console, "error").mockImplementation(() => {})
  onTestFinished(() => notes.mockRestore())
  const home = { title: "Home", staticPath: "/", content: { main: [text('<a href="/ÜBER/">Link</a>')] } }
  for (const page of [home, { title: "Über" }]) await quoin.pages.publish((await quoin.pages.create(page)).id)
  for (const from of ["/?p=12", "/?imprint", "/shop", "/shop?id=1&cat=ü"])
    await quoin.redirects.set({ from, to: "/über/" })

  const out = join(scratch(), "out")
  await build(quoin, site, out)
  const read = (path: string) => readFileSync(join(out, path), "utf8")
  expect(read("_redirects").split("\n")).toEqual([
    "/shop/ cat=ü id=1 /%C3%BCber/ 301!",
    "/ p=12 /%C3%BCber/ 301!",
    "/shop/ /%C3%BCber/ 301!",
    "",
  ])
  expect(read("index.html")).toContain("<title>Home</title>")
  expect(read("über/index.html")).toContain("<title>Über</title>")
  expect(read("ÜBER/index.html")).toContain("/%C3%BCber/")
  expect(notes.mock.calls.flat().sort()).toEqual([
    expect.stringContaining("start from a query"),
    expect.stringMatching(/imprint.* is left out/),
  ])
})
