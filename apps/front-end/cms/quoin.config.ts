// Quoin's side: what editors can write. How it looks to visitors is up to ../web.
import { defineCollection, defineSite, html, Type } from "quoin"
import * as stock from "quoin/plugins"

export const notes = defineCollection({
  name: "notes",
  api: true,
  schema: Type.Object({
    date: Type.String({ format: "date" }),
    lead: Type.String({ format: "multiline" }),
    slug: Type.String({ format: "slug" }),
  }),
  regions: [{ key: "main" }],
  indexes: ["date", "slug"],
  unique: ["slug"],
  sort: "-date",
  url: ({ fields }) => `/notes/${encodeURIComponent(fields.slug)}/`,
})

export default defineSite({
  name: "Harbour Bakery",
  plugins: [stock.text(), stock.image(), stock.button(), stock.accordion(), stock.close()],
  pageTypes: [
    {
      key: "standard",
      regions: [{ key: "main" }],
      // Only editors see this, under “Edit on the page”.
      template: ({ page, regions }) =>
        html`<!doctype html><title>${page.title}</title><h1>${page.title}</h1><main>${regions.main}</main>`,
    },
  ],
  collections: [notes],
  menus: [{ key: "main" }],
})
