import { definePlugin } from "@quoin/core"
import { shared, text } from "@quoin/plugins"
import { richText } from "@quoin/prose"
import { html, plainText, withRenderer } from "@quoin/render"
import { definePageType } from "@quoin/server"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const faq = withRenderer(
  definePlugin({ type: "faq", schema: Type.Object({ items: Type.Array(Type.Object({ answer: richText() })) }) }),
  ({ data }) => html`${data.items.map(({ answer }) => html`<dd>${answer}</dd>`)}`,
)

function start(template) {
  const schema = Type.Object({ lead: Type.Optional(richText()) })
  const pageTypes = [definePageType({ key: "one", regions: [{ key: "main" }], schema, template })]
  return startSite({ plugins: [text(), faq, shared()], pageTypes })
}

const marked = (label: string, words: string) => `<!--quoin-text ${label}--><p>${words}</p><!--/quoin-text-->`

test("the editor's preview marks each rich text, and nothing else does", async () => {
  const { create, republish, api, url } = await start(({ page, regions }) => html`${page.fields.lead}${regions.main}`)
  const words = (id: string, value?: string) => ({ id, type: "text", data: { text: value } })
  const common = (await api("POST", "/shared", { title: "S", content: { main: [words("s", "Ours")] } })).body
  const main = [
    words("a-->", "Own"),
    { id: "f", type: "faq", data: { items: [{ answer: "One" }, { answer: "Two" }] } },
    { id: "r", type: "shared", data: { content: common.id } },
  ]
  const { id } = await create({ fields: { lead: "Lead" }, content: { main } })
  const change = { version: 1, content: { main: [...main, words("new")] } }
  const { body } = await api("POST", `/pages/${id}/preview`, change)
  expect(body.html).toContain(marked(":%2Ffields%2Flead", "Lead"))
  expect(body.html).toContain(marked("a%2D%2D%3E:%2Ftext", "Own"))
  expect(body.html).toContain(marked("f:%2Fitems%2F1%2Fanswer", "Two"))
  expect(body.html).toContain(marked("shared", "Ours"))
  expect(body.html).toContain(marked("new:%2Ftext", "<br>"))

  await republish(id, { content: { main: main.slice(0, 2) } })
  const link = (await api("POST", `/pages/${id}/share`)).body.url
  for (const address of [link, `${url}page/`]) {
    const page = await (await fetch(address)).text()
    expect(page).toContain("<p>Own</p>")
    expect(page).not.toContain("<!--")
  }
})

test("a text that is not between tags is written as it is for visitors", async () => {
  const { create, republish, api, url } = await start(({ page: { fields }, regions }) => {
    const nested = html`${fields.lead}`
    return html`<title>${fields.lead}</title><meta content="${fields.lead}" name="${nested}" lang="${String(nested)}">
      <textarea>${regions.main}</textarea>${String(fields.lead).slice(0, 5)}${plainText(regions.main)}<hr>${nested}${nested}`
  })
  const content = { main: [{ id: "a", type: "text", data: { text: "Own" } }] }
  const { id } = await create({})
  await republish(id, { fields: { lead: "Lead" }, content })
  const [before, after] = (await api("POST", `/pages/${id}/preview`, { version: 1 })).body.html.split("<hr>")
  expect(before).toBe((await (await fetch(`${url}page/`)).text()).split("<hr>")[0])
  expect(after).toBe(marked(":%2Ffields%2Flead", "Lead").repeat(2))
})
