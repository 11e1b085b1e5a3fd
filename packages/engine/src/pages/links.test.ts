import { definePlugin, reference } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { expect, test } from "vitest"
import { config, startSite, text } from "../../../../test/support/site.ts"

const properties = {
  page: reference(),
  mail: { type: "string", format: "email" },
  site: { type: "string", format: "uri" },
}
const seeAlso = withRenderer(
  definePlugin({ type: "see", schema: { properties } }),
  ({ data }) => html`[${data.page?.title} ${data.page?.url}]`,
)
const plugins = [...config.plugins, seeAlso]

test("links and references follow their page, and give no URL while it is not live", async () => {
  const { create, publish, api, inside } = await startSite({ plugins })
  const [parent, { id }] = [await publish({ title: "Parent" }), await create({ title: "Target" })]
  const main = [
    text(`<a href="page:${id}#top">Go</a>`),
    { type: "button", data: { label: "Go", url: `page:${id}` } },
    { type: "see", data: { page: id } },
  ]
  await publish({ content: { main } })
  const linking = (url) =>
    `<p><a href="${url}#top">Go</a></p><p><a class="button" href="${url}">Go</a></p>[Target ${url}]`

  expect(await inside("main", "/page/")).toBe("<p>Go</p>[ ]")
  await api("POST", `/pages/${id}/publish`)
  expect(await inside("main", "/page/")).toBe(linking("/target/"))
  await api("POST", `/pages/${id}/move`, { parent: parent.id })
  expect(await inside("main", "/page/")).toBe(linking("/parent/target/"))
  await api("POST", `/pages/${id}/move`, { parent: (await create({ title: "Draft" })).id })
  expect(await inside("main", "/page/")).toBe("<p>Go</p>[ ]")
})

test("addresses sent to the API are tidied as typed ones are", async () => {
  const { create } = await startSite({ plugins })
  const { content, problems } = await create({
    content: { main: [{ type: "see", data: { mail: " Me <me@example.com>\n", site: "example.com/über uns " } }] },
  })
  expect([content.main[0].data, problems]).toEqual([
    { mail: "me@example.com", site: "https://example.com/%C3%BCber%20uns" },
    [],
  ])
})

test("pages are found by title, text or path, in any case, and what is typed is only text", async () => {
  const { create, api } = await startSite()
  const [{ id }] = [
    await create({ title: "Über uns" }),
    await create({ title: "Our team", slug: "people" }),
    await create({ title: "100%", content: { main: [text("A <b>team</b>work day")] } }),
  ]
  const titles = async (query) =>
    (await api("GET", `/pages?${new URLSearchParams(query)}`)).body.items.map(({ title }) => title)
  expect(await titles({ search: "TEAM" })).toEqual(["Our team", "100%"])
  expect(await titles({ search: " uber" })).toEqual(["Über uns"])
  expect(await titles({ search: "/people" })).toEqual(["Our team"])
  expect(await titles({ search: '100%" (*' })).toEqual(["100%"])
  expect([await titles({ id }), await titles({ id: "gone" })]).toEqual([["Über uns"], []])
})

test("a reference to an unknown kind, and a missing widget, are found at start-up", async () => {
  const stray = withRenderer(
    definePlugin({ type: "x", schema: { properties: { a: reference({ to: "event" }) } } }),
    () => "",
  )
  await expect(startSite({ plugins: [stray] })).rejects.toThrow('Plugin "x" refers to "event" at /properties/a')
  await expect(startSite({ widgets: { map: "nope.js" } })).rejects.toThrow('The widget for the format "map" is missing')
})
