import { richText } from "@quoin/prose"
import { html } from "@quoin/render"
import { expect, test } from "vitest"
import { config, startSite, text } from "../../../../test/support/site.ts"

const linking = (links: string[]) => text(links.map((link) => `<a href="${link}">Go</a>`).join(" "))
const template = ({ regions }) => html`${regions.main}${regions.sidebar}<footer id="contact"></footer>`
const books = {
  name: "books",
  schema: { properties: { blurb: richText({ headings: [2] }) } },
  url: ({ id }) => `/books/${id}/`,
}

async function start() {
  const site = await startSite({ pageTypes: [{ ...config.pageTypes[0], template }], collections: [books] })
  async function lost(path: string, as = "admin") {
    const { items } = (await site.api("GET", `${path}/warnings`, undefined, { as })).body
    return items.map(({ detail }) => /“#(.*)”, but no such heading/.exec(detail)?.[1] ?? detail)
  }
  return { ...site, lost }
}

test("publishing warns of a link to an id that the page itself will not have", async () => {
  const { create, publish, quoin, lost } = await start()
  const parent = await publish({ title: "Parent", content: { sidebar: [text("<h2>Hours</h2>")] } })
  const shared = await quoin.shared.create({
    title: "Terms",
    content: { main: [text("<h2>Terms</h2>"), linking(["#any"])] },
  })
  await quoin.shared.publish(shared.id)
  const there = ["#prices", "#gr%C3%BCn", "#terms", "#sidebar-hours", "#contact", "#raw", "#", "#top", "#:~:text=a"]
  const main = [
    text('<h2>Prices</h2><p><span data-jump-target="grün"></span>Green</p>'),
    { type: "shared", data: { content: shared.id } },
    { type: "html", data: { html: "<a name=raw></a>" } },
    { ...text('<h2>Secret</h2><p><a href="#unseen">Go</a></p>'), hidden: true },
    linking([...there, "https://example.org/#far", "#gone", "#secret", "/parent/page/#typed"]),
    { type: "button", data: { label: "Go", url: "#Prices" } },
  ]
  const page = await create({ parent: parent.id, content: { main } })
  expect(await lost(`/pages/${page.id}`)).toEqual(["gone", "secret", "typed", "Prices"])
  expect(await lost(`/shared/${shared.id}`)).toEqual([])
})

test("on another page or an entry, the live version counts, as far as the user may read it", async () => {
  const { create, publish, edit, api, quoin, lost } = await start()
  const stay = await publish({ title: "Stay", content: { main: [text("<h2>Prices</h2>")] } })
  const blurb = '<h2>Plot</h2><p><a href="#page-plot">Up</a> <a href="#cast">Down</a></p>'
  const book = await quoin.collection("books").create({ title: "Book", fields: { blurb } })
  await quoin.collection("books").publish(book.id)
  expect(await lost(`/collections/books/${book.id}`)).toEqual(["cast"])

  const links = [
    `page:${stay.id}#prices`,
    "/stay/#rates",
    "../stay/#contact",
    `entry:${book.id}#page-plot`,
    `entry:${book.id}#end`,
  ]
  const { id } = await create({ content: { main: [linking(links)] } })
  await edit(stay.id, { content: { main: [text("<h2>Rates</h2>")] } })
  expect(await lost(`/pages/${id}`)).toEqual(["rates", "end"])
  await api("POST", `/pages/${stay.id}/publish`)
  expect(await lost(`/pages/${id}`)).toEqual(["prices", "end"])

  await quoin.users.add("limited@example.com", "editor", { subtree: id })
  expect(await lost(`/pages/${id}`, await quoin.users.createToken("limited@example.com"))).toEqual(["end"])
})
