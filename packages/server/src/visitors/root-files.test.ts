import express from "express"
import { expect, test } from "vitest"
import { scratch, write } from "../../../../test/support/folders.ts"
import { listening } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

test("the files of the root folder are served with their types, and hidden ones are not", async () => {
  const rootFolder = write(scratch(), {
    "favicon.ico": "icon",
    "site.webmanifest": "{}",
    "price list.txt": "Prices",
    "robots.txt": "User-agent: *\nDisallow: /\n",
    ".well-known/apple-app-site-association": ' { "applinks": {} }',
    ".well-known/acme-challenge/token": "proof",
    ".well-known/.draft": "hidden",
    ".env": "hidden",
  })
  const { visit, publish, create, api } = await startSite({ rootFolder })
  const typeAt = async (path: string) => (await visit(path)).headers.get("content-type")?.split(";")[0]
  expect(await typeAt("/favicon.ico?v=2")).toMatch(/^image\/.*icon$/)
  expect(await typeAt("/site.webmanifest")).toBe("application/manifest+json")
  expect(await typeAt("/price%20list.txt")).toBe("text/plain")
  expect(await typeAt("/.well-known/apple-app-site-association")).toBe("application/json")
  expect(await typeAt("/.well-known/acme-challenge/token")).toBe("text/plain")
  expect(await (await visit("/robots.txt")).text()).toContain("Disallow: /")
  for (const path of ["/.env", "/.well-known/.draft", "/.well-known", "/.well-known/..%2F.env", "/%E0", "/a%00"]) {
    expect((await visit(path)).status, path).toBe(404)
  }
  await publish({ title: "About" })
  expect((await visit("/about")).headers.get("location")).toBe("/about/")

  const button = (url: string) => ({ type: "button", data: { label: "Go", url } })
  const { id } = await create({ content: { main: [button("/price%20list.txt"), button("/gone.txt")] } })
  const { body } = await api("GET", `/pages/${id}/warnings`)
  expect(JSON.stringify(body)).toContain("“/gone.txt” leads nowhere")
  expect(JSON.stringify(body)).not.toContain("list.txt")
})

test("a folder's index.html is served at the folder's path, unless a page has that", async () => {
  const rootFolder = write(scratch(), { "game/index.html": "Game", ".old/index.html": "hidden", "a.txt": "A" })
  const { visit, publish } = await startSite({ rootFolder })
  const game = await visit("/game/")
  expect([game.headers.get("content-type"), await game.text()]).toEqual(["text/html; charset=utf-8", "Game"])
  for (const path of ["/.old/", "/a.txt/", "/"]) expect((await visit(path)).status, path).toBe(404)
  await publish({ title: "A page", slug: "game" })
  expect(await (await visit("/game/")).text()).not.toBe("Game")
})

test("robots.txt names the sitemap, until a route or a redirect takes its place", async () => {
  const robots = { path: "robots.txt", view: () => ({ type: "text/plain", body: "Mine" }) }
  const applications = [
    { key: "blog", routes: { post: { path: ":slug/", view: () => undefined } } },
    { key: "own", routes: { robots } },
  ]
  const { visit, publish, republish, quoin } = await startSite({ url: "https://example.com/site/", applications })
  const home = await publish({ staticPath: "/", type: "blog" })
  const stock = await visit("/robots.txt")
  expect(stock.headers.get("content-type")).toBe("text/plain; charset=utf-8")
  expect(await stock.text()).toBe("User-agent: *\nAllow: /\n\nSitemap: https://example.com/site/sitemap.xml\n")
  await republish(home.id, { type: "own" })
  expect(await (await visit("/robots.txt")).text()).toBe("Mine")
  await republish(home.id, { type: "standard" })
  await quoin.redirects.set({ from: "/robots.txt", to: "/static/robots.txt" })
  expect((await visit("/robots.txt")).status).toBe(301)
})

test("a host's robots.txt is served though it is mounted after the site", async () => {
  const { quoin } = await startSite()
  const own = (_, response) => response.send("The host's")
  const url = await listening(() => express().use(quoin.site).get("/robots.txt", own).use(quoin.notFound))
  expect(await (await fetch(new URL("/robots.txt", url))).text()).toBe("The host's")
})

test("a root folder that is not there stops the start", async () => {
  await expect(startSite({ rootFolder: "no-such-folder" })).rejects.toThrow(/rootFolder is missing.*no-such-folder/)
})
