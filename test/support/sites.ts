// An installation with two sites, and a shared and a per-site collection that each have an application.
import { html } from "@quoin/render"
import { defineApplication, defineCollection } from "@quoin/server"
import { askAt } from "./hosts.ts"
import { startSite, text } from "./site.ts"

export const MAIN = "https://example.com"
export const SHOP = "https://shop.example"

export const settings = defineCollection({
  name: "settings",
  singleton: true,
  schema: { properties: { motto: { type: "string" } } },
})

export function listed(name: string, options = {}) {
  const collection = defineCollection({
    name,
    schema: { properties: { slug: { type: "string" } } },
    indexes: ["slug"],
    unique: ["slug"],
    api: true,
    searchable: true,
    url: ({ fields }, reverse) => reverse(name, "one", { slug: fields.slug }),
    ...options,
  })
  const linksTo = (items) => ({
    regions: { main: html`${items.map(({ url, title }) => html`<a href="${url}">${title}</a>`)}` },
  })
  const application = defineApplication({
    key: name,
    sitemap: async ({ find }) => (await find(collection)).items.map(({ url }) => url),
    routes: {
      all: { path: "/", view: async ({ find }) => linksTo((await find(collection)).items) },
      one: {
        path: "/:slug/",
        async view({ find, params }) {
          const { items } = await find(collection, { where: { slug: params.slug } })
          return items.length ? linksTo(items) : undefined
        },
      },
    },
  })
  return { collection, application }
}

export const news = listed("news")
export const offers = listed("offers", { perSite: true })

async function template({ site, page, regions, menu, single, meta }) {
  const links = (await menu("main")).map((item) => html`<a href="${item.url}">${item.title}</a>`)
  const motto = (await single(settings))?.fields.motto
  return html`${meta}<title>${page.title}</title><nav>${links}</nav><main>${regions.main}</main><footer>${site.name}: ${motto}</footer>`
}

export const one = {
  name: "Company",
  url: MAIN,
  pageTypes: [{ key: "standard", regions: [{ key: "main" }, { key: "sidebar" }], template }],
  collections: [settings, news.collection, offers.collection],
  applications: [news.application, offers.application],
}
export const two = {
  ...one,
  sites: [{ key: "shop", name: "Shop", url: SHOP, hosts: ["www.shop.example"], languages: ["de", "fr"] }],
}

export async function startSites(overrides = {}, options = {}) {
  const started = await startSite({ ...two, ...overrides }, options)
  const { quoin: main, url } = started
  const get = (address: string, headers = {}) => askAt(url, address, { headers })
  const inside = async (tag: string, address: string, headers = {}) =>
    new RegExp(`<${tag}>(.*)</${tag}>`, "s").exec((await get(address, headers)).text)?.[1]
  const target = async (address: string) => (await get(address)).headers.location
  return { ...started, main, shop: main.forSite("shop"), get, inside, target }
}

export const publish = async (site, page) => site.pages.publish((await site.pages.create(page)).id)

export async function change(documents, id: string, fields: object) {
  await documents.update(id, { version: (await documents.get(id)).version, ...fields })
  return documents.publish(id)
}

export async function addEntry(site, name: string, title: string, slug: string) {
  const entries = site.collection(name)
  return entries.publish((await entries.create({ title, fields: { slug } })).id)
}

export const linking = (link: string) => ({ main: [text(`<p><a href="${link}">Link</a></p>`)] })
