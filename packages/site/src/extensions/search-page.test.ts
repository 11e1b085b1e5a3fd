import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { startSearchSite } from "../../../../test/support/search.ts"
import { config } from "../../../../test/support/site.ts"
import { searchPage } from "./search-page.ts"

const linksIn = (markup = "") => [...markup.matchAll(/<a [^>]*href="(.*?)"/g)].map(([, url]) => url)

test("the search page has a form, and pages of results in its own language", async () => {
  const { page, inside, visit } = await startSearchSite({
    languages: ["en", "de"],
    applications: [searchPage({ perPage: 2 })],
    collections: [],
  })
  await page("Search", "Look around", { type: "search" })
  await page("Suche", "", { type: "search", language: "de" })
  for (const title of ["A", "B", "C"]) await page(title, "An ibex &amp; more")
  await page("D", "Ein Ibex", { language: "de" })

  const blank = await visit("/search/")
  expect(blank.headers.get("etag")).toBeTruthy()
  expect(await blank.text()).toMatch(/Look around<\/p><form class="search" role="search" action="\/search\/">/)
  expect(await inside("main", "/search/?q=+")).not.toContain("search-summary")

  const first = await visit("/search/?q=ibex+%26")
  expect(first.headers.get("cache-control")).toBe("private, no-store")
  const markup = await first.text()
  expect(markup).toContain('<meta name="robots" content="noindex">')
  expect(markup).toContain("3 results for “ibex &amp;”")
  expect(markup).toContain("An <mark>ibex</mark> &amp; more")
  expect(linksIn(markup)).toEqual(["/c/", "/b/", "/search/?q=ibex+%26&amp;page=2"])
  for (const last of ["2", "99"]) {
    expect(linksIn(await inside("main", `/search/?q=ibex&page=${last}`))).toEqual(["/a/", "/search/?q=ibex"])
  }
  for (const wrong of ["abc", "0", "-1", "1e9"]) {
    expect(linksIn(await inside("main", `/search/?q=ibex&page=${wrong}`))).toContain("/c/")
  }
  expect(await inside("main", "/suche/?q=ibex")).toContain("Ein Ergebnis für „ibex“")

  const hostile = await inside("main", `/search/?q=${encodeURIComponent('"><script>{0}\0')}`)
  expect(hostile).toContain("Nothing was found for “&quot;&gt;&lt;script&gt;{0}”")
  expect(hostile).not.toContain("<script")
})

test("a template that searches is never out of date", async () => {
  const template = async ({ search }) => html`<main>${(await search("ibex")).items.map(({ title }) => title)}</main>`
  const { page, inside } = await startSearchSite({ pageTypes: [{ ...config.pageTypes[0], template }] })
  await page("A", "ibex")
  expect(await inside("main", "/a/")).toBe("A")
  await page("B", "ibex")
  expect(await inside("main", "/a/")).toBe("BA")
})
