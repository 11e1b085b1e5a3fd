import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

async function template({ translations }) {
  return html`<main>${(await translations()).map(({ url, exact }) => `${url}${exact ? "!" : ""}`).join(" ")}</main>`
}

test("the switcher of a page beside the home page leads to the other languages' home pages", async () => {
  const pageTypes = [{ key: "standard", regions: [{ key: "main" }], template }]
  const { publish, inside, quoin } = await startSite({ plugins: [], pageTypes, languages: ["en", "de", "fr"] })
  const home = await publish({ staticPath: "/" })
  await publish({ slug: "team" })
  expect(await inside("main", "/team/")).toBe("/team/!")

  await publish({ slug: "start", language: "de", translationOf: home.id })
  expect(await inside("main", "/team/")).toBe("/team/! /start/")
  const french = await publish({ slug: "fr", language: "fr" })
  expect(await inside("main", "/team/")).toBe("/team/! /start/ /fr/")
  expect(await inside("main", "/fr/")).toBe("/ /start/ /fr/!")

  await quoin.pages.unpublish(french.id)
  expect(await inside("main", "/team/")).toBe("/team/! /start/")
})
