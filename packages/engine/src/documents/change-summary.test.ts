import { expect, test } from "vitest"
import { startSite, text } from "../../../../test/support/site.ts"

async function start() {
  const site = await startSite()
  const { id } = await site.publish({ title: "Old", content: { main: [text("One", "a"), text("Two", "b")] } })
  await site.edit(id, { title: "New", content: { main: [text("First", "a"), text("Three", "c"), text("Four", "d")] } })
  return { ...site, id }
}

test("a version is summed up against the revision before it", async () => {
  const { api, id } = await start()
  expect((await api("GET", `/pages/${id}/revisions/2/changes`)).body).toEqual({
    settings: ["/title"],
    blocks: [
      { change: "changed", count: 1, type: "text", label: "First" },
      { change: "added", count: 2, type: "text", label: "Three" },
      { change: "removed", count: 1, type: "text", label: "Two" },
    ],
  })
  expect((await api("GET", `/pages/${id}/revisions/1/changes`)).body.blocks).toMatchObject([{ count: 2 }])
  expect((await api("GET", `/pages/${id}/revisions/9/changes`)).status).toBe(404)
})

test("any version is previewed, without the editor's marks", async () => {
  const { url, tokens, id } = await start()
  const headers = { authorization: `Bearer ${tokens.author}` }
  const preview = (version) => fetch(`${url}admin/api/pages/${id}/preview?version=${version}`, { headers })
  const markup = await (await preview(1)).text()
  expect(markup).toContain("<title>Old</title>")
  expect(markup).toContain("<main><p>One</p><p>Two</p></main>")
  expect(markup).not.toContain("<!--quoin")
  for (const version of [0, 9, "x", ""]) expect((await preview(version)).status).toBe(404)
})
