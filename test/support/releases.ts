import { html } from "@quoin/render"
import { quadrants } from "./pictures.ts"
import { startSite } from "./site.ts"

const news = {
  name: "news",
  schema: { type: "object", properties: { slug: { type: "string", format: "slug" }, topic: { type: "string" } } },
  regions: [{ key: "main" }],
  indexes: ["slug", "topic"],
  unique: ["slug"],
  url: ({ fields }, reverse) => reverse("news", "detail", { slug: fields.slug }),
}

const routes = {
  list: {
    path: "",
    async view({ find, query }) {
      const topic = query("topic")
      const { items, total } = await find(news, topic ? { where: { topic } } : {})
      return {
        regions: { main: html`${total}: ${items.map(({ url, title }) => html`<a href="${url}">${title}</a>`)}` },
      }
    },
  },
  detail: {
    path: ":slug/",
    async view({ find, params }) {
      const [entry] = (await find(news, { where: { slug: params.slug } })).items
      return entry && { title: entry.title, regions: { main: html`${entry.title}` } }
    },
  },
}

/** A site with news under /news/, and the means to look at it with a release and without. */
export async function startNewsSite(overrides = {}, options = {}) {
  const site = await startSite({ collections: [news], applications: [{ key: "news", routes }], ...overrides }, options)
  const { quoin, url, tokens } = site

  async function preview(release: string, path: string, { as = "editor", ...init } = {}) {
    const headers = as ? { authorization: `Bearer ${tokens[as] ?? as}` } : {}
    return fetch(`${url}admin/releases/${release}/site${path}`, { redirect: "manual", headers, ...init })
  }

  return {
    ...site,
    releases: quoin.releases,
    news: quoin.collection("news"),
    preview,
    release: async (...items: { id: string }[]) =>
      (await quoin.releases.create({ title: "Spring", items: items.map(({ id }) => id) })).id,
    user: async (role: string) => (await quoin.users.list()).find(({ email }) => email === `${role}@example.com`),
    titleAt: (path: string) => site.inside("title", path),
    photo: async () => quoin.media.addImage(await quadrants(40, 20).png().toBuffer(), "photo.png"),
  }
}

export const linkTo = (url: string) => ({ type: "button", data: { label: "Go", url } })
