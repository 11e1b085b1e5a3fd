import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

function broken(): never {
  throw new Error("The cause")
}

const pageTypes = [{ key: "standard", regions: [{ key: "main" }, { key: "sidebar" }], template: broken }]

test("a page that fails gets the site's template in its language, or a plain page if that fails too", async () => {
  let isBroken = false
  const serverError = ({ language }) => (isBroken ? broken() : html`<h1>Sorry in ${language}</h1>`)
  const { visit, publish, logs } = await startSite({
    pageTypes,
    serverError,
    notFound: broken,
    languages: ["en", "de"],
  })
  await publish({ slug: "de", language: "de" })
  const failed = await visit("/de/")
  expect([failed.status, failed.headers.get("cache-control")]).toEqual([500, "private, no-store"])
  expect(await failed.text()).toBe("<h1>Sorry in de</h1>")
  expect(logs.filter(({ err }) => err?.message === "The cause")).toHaveLength(1)
  expect(await (await visit("/missing/")).text()).toBe("<h1>Sorry in en</h1>")

  isBroken = true
  const plain = await visit("/de/")
  expect(plain.status).toBe(500)
  expect(await plain.text()).toContain("Something went wrong")
  expect(logs.at(-1).msg).toBe("The serverError template has failed too")
})

test("in development the error is shown in place of the template", async () => {
  const { visit, publish } = await startSite({ pageTypes, serverError: () => html`Sorry` }, { development: true })
  await publish({ staticPath: "/" })
  expect(await (await visit("/")).text()).toContain("The cause")
})
