import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { startSite, text } from "../../../../test/support/site.ts"

const siteWith = (template) =>
  startSite({
    pageTypes: [{ key: "one", regions: [{ key: "main" }, { key: "sidebar", inherited: true }], template }],
  })

const previewOf = async (api, { id, version }) => (await api("POST", `/pages/${id}/preview`, { version })).body.html

test("empty and inherited regions are marked for the editor, and for no one else", async () => {
  const { publish, create, api } = await siteWith(
    ({ regions }) => html`<main>${regions.main}</main><aside>${regions.sidebar}</aside>`,
  )
  const parent = await publish({ content: { sidebar: [text("Side")] } })
  const page = await create({ parent: parent.id })
  const preview = await previewOf(api, page)
  expect(preview).toContain('<main><!--quoin-region "main"--><!--/quoin-region--></main>')
  expect(preview).toContain('<aside><!--quoin-region "sidebar"--><p>Side</p><!--/quoin-region--></aside>')
  const { url } = (await api("POST", `/pages/${page.id}/share`)).body
  expect(await (await fetch(url)).text()).toBe("<main></main><aside><p>Side</p></aside>")
})

test("a template that leaves out an empty region does so in the preview too", async () => {
  const { create, api } = await siteWith(
    ({ regions }) => html`<main></main>${String(regions.sidebar) && html`<aside>${regions.sidebar}</aside>`}`,
  )
  expect(await previewOf(api, await create({}))).toBe("<main></main>")
})

test("a block that renders nothing for want of a required field gets a placeholder", async () => {
  const { create, api } = await startSite()
  const page = await create({ content: { main: [{ type: "download" }] } })
  expect(await previewOf(api, page)).toContain("“Download” shows here once it is filled in")
})

test("an entry is previewed on a site that has a URL", async () => {
  const notes = { name: "notes", schema: { type: "object" }, regions: [{ key: "main" }] }
  const { api } = await startSite({ url: "https://example.com/", collections: [notes] })
  const main = [{ type: "text", data: { text: "<p>Words</p>" } }]
  const { body: note } = await api("POST", "/collections/notes", { title: "Note", content: { main } })
  const { body } = await api("POST", `/collections/notes/${note.id}/preview`, { version: 1 })
  expect(body.html).toContain("Words")
})

test.each([false, true])("an entry's preview tells a fault from a gap (development: %s)", async (development) => {
  const schema = { type: "object", required: ["day"], properties: { day: { type: "string" } } }
  const render = () => Promise.reject(new Error("No such helper"))
  const { api, logs } = await startSite({ collections: [{ name: "notes", schema, render }] }, { development })
  async function preview(fields: object) {
    const { body: note } = await api("POST", "/collections/notes", { title: "Note", fields })
    const { body } = await api("POST", `/collections/notes/${note.id}/preview`, { version: 1 })
    expect(body.html.includes("No such helper")).toBe(development)
    return [body.html, logs.some(({ err, entry }) => entry === note.id && err.message === "No such helper")]
  }
  expect(await preview({})).toEqual([expect.stringContaining("once it is filled in"), development])
  expect(await preview({ day: "Monday" })).toEqual([expect.stringContaining("“Note” could not be shown"), true])
})
