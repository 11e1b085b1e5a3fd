import { readFileSync } from "node:fs"
import { html } from "@quoin/render"
import express from "express"
import { expect, test } from "vitest"
import { browser, listening } from "../../../../test/support/servers.ts"
import { config, startSite } from "../../../../test/support/site.ts"
import { LOADER_HASH } from "./edit-link.ts"

const template = ({ page, regions }) =>
  html`<!doctype html><html><head><title>${page.title}</title></head><body>${regions.main}</body></html>\n`
const withTemplate = (template) => ({ pageTypes: [{ ...config.pageTypes[0], template }] })
const sourceIn = (page: string) => /data-quoin-edit="(.*?)"/.exec(page)?.[1].replaceAll("&amp;", "&")

test("staff and visitors get the same cached bytes, with the loader last in the body", async () => {
  let renders = 0
  const { publish, visit, quoin, url } = await startSite(withTemplate((context) => ++renders && template(context)))
  const { id } = await publish({ title: "Walks" })
  const staff = browser()
  await staff(await quoin.users.signInLink("editor@example.com"), {})
  expect(staff.jar.get("quoin_staff")).toBe("1")

  const anonymous = await visit("/walks/")
  const page = await anonymous.text()
  expect((await staff(`${url}walks/`)).text).toBe(page)
  expect([renders, anonymous.headers.get("vary"), anonymous.headers.get("set-cookie")]).toEqual([
    1,
    "Accept-Encoding",
    null,
  ])
  expect(page).toMatch(/<\/script><\/body><\/html>\n$/)
  expect(sourceIn(page)).toBe(`/admin/edit-link.js?page=${id}`)
})

test("the link is for those who may edit the page, in their language", async () => {
  const { publish, visit, quoin, api } = await startSite(withTemplate(template))
  const [mine, other] = [await publish({ title: "Mine" }), await publish({ title: "Other" })]
  await quoin.users.add("bo@example.com", "author", { subtree: mine.id })
  const token = await quoin.users.createToken("bo@example.com")
  await api("PATCH", "/account", { language: "de" }, { as: token })
  const script = async (query: string) =>
    (await visit(`/admin/edit-link.js?${query}`, { headers: { authorization: `Bearer ${token}` } })).text()
  expect(await script(`page=${mine.id}`)).toContain(`"url":"./pages/${mine.id}","text":"Diese Seite bearbeiten"`)
  for (const query of [`page=${other.id}`, "page=none", "", `kind=none&id=${mine.id}`, `kind=shared&id=${mine.id}`])
    expect(await script(query), query).toBe("")
})

test("a browser loses its mark when its session has ended", async () => {
  const { visit } = await startSite()
  const { status, headers } = await visit("/admin/edit-link.js")
  expect([status, headers.get("set-cookie")]).toEqual([401, expect.stringMatching(/^quoin_staff=;.*1970/)])
})

test.each([
  ["https://example.com/docs/", undefined, "/docs/admin/", /Path=\/docs;.*Secure/],
  ["https://www.example.com", "https://cms.example.com/", "https://cms.example.com/", /Domain=example\.com; Path=\/;/],
])("at %s with the admin at %s, pages ask %s", async (url, adminUrl, admin, cookie) => {
  const { quoin, tokens } = await startSite({ ...withTemplate(template), url, adminUrl })
  const page = await quoin.pages.publish((await quoin.pages.create({ title: "Walks" })).id)
  const { pathname: prefix } = new URL(url)
  const origin = await listening(() => express().use("/cms", quoin.admin).use(prefix, quoin.site))
  expect(sourceIn(await (await fetch(`${origin}${prefix}walks/`)).text())).toBe(`${admin}edit-link.js?page=${page.id}`)
  const screen = await fetch(`${origin}/cms/media`, { headers: { authorization: `Bearer ${tokens.admin}` } })
  expect(screen.headers.get("set-cookie")).toMatch(cookie)
})

test.each([
  ["default-src 'self'", false],
  ["script-src 'self' 'unsafe-inline' 'nonce-abc'", false],
  ["img-src 'self', script-src 'self'", false],
  ["default-src 'none'; script-src 'self' 'unsafe-inline'", true],
  ["frame-ancestors 'self'", true],
  [`script-src 'self' ${LOADER_HASH}`, true],
])("under the policy %s, whether a page has the loader is %s", async (policy, hasLoader) => {
  const inMeta = ({ page }) =>
    html`<!doctype html>${page.title === "Meta" && policy.split(",").map((one) => html`<meta http-equiv="Content-Security-Policy" content="${one}">`)}`
  const { quoin, publish, visit } = await startSite(withTemplate(inMeta))
  await publish({ title: "Header" })
  await publish({ title: "Meta" })
  const withPolicy = (_, response, next) => response.set("Content-Security-Policy", policy) && next()
  const origin = await listening(() => express().use(withPolicy, quoin.site))
  for (const response of [await fetch(`${origin}/header/`), await visit("/meta/")])
    expect(Boolean(sourceIn(await response.text()))).toBe(hasLoader)
})

test("the loader's hash is the one that the manual tells sites to allow", () => {
  expect(readFileSync(new URL("../../../../docs/sites.md", import.meta.url), "utf8")).toContain(LOADER_HASH)
})

test("a site can switch it off, and a fragment is left alone", async () => {
  const off = await startSite({ ...withTemplate(template), editLink: false })
  const screen = await off.visit("/admin/media", { headers: { authorization: `Bearer ${off.tokens.admin}` } })
  expect([screen.status, screen.headers.get("set-cookie")]).toEqual([200, null])
  for (const { publish, visit } of [off, await startSite()]) {
    await publish({ title: "Walks" })
    expect(await (await visit("/walks/")).text()).toMatch(/^(?!.*<script).*Walks/)
  }
})
