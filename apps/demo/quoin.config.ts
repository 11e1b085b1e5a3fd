import { defineSite, html, type PageContext, searchPage } from "quoin"
import { formBuilder } from "quoin/forms/builder"
import * as stock from "quoin/plugins"
import { news } from "./news.ts"
import { facts } from "./plugins/facts.ts"
import { related } from "./plugins/related.ts"
import { settings } from "./settings.ts"
import { notFound, serverError, standard, wide } from "./templates.ts"
import { de } from "./words.ts"

const callout =
  (title: string, text: string) =>
  ({ translate }: PageContext) =>
    html`<p class="callout"><strong>${translate(title)}</strong> ${translate(text)}</p>`

const snippets = {
  emergency: {
    title: "Emergency number",
    render: callout("In an emergency, call 112.", "The hut has a radio and a first-aid room."),
  },
  packing: {
    title: "Packing reminder",
    render: callout("Bring a sleeping bag liner.", "Blankets and slippers are here."),
  },
}

export default defineSite({
  name: "Larch Ridge Hut",
  plugins: [
    stock.text({ classes: [{ name: "lead", title: "Lead" }] }),
    stock.quote(),
    facts,
    related,
    stock.image(),
    stock.teaser(),
    stock.hero({ regions: { deny: ["sidebar"] } }),
    stock.video({ regions: { deny: ["sidebar"] } }),
    stock.download(),
    stock.accordion(),
    stock.columns({ regions: { deny: ["sidebar"] } }),
    stock.group(),
    stock.close(),
    stock.button(),
    stock.tableOfContents({ max: 1 }),
    stock.subpages(),
    stock.snippet(snippets),
    stock.shared(),
  ],
  pageTypes: [
    {
      key: "standard",
      title: "With sidebar",
      regions: [{ key: "main" }, { key: "sidebar", inherited: true }],
      template: standard,
    },
    { key: "wide", title: "Full width", regions: [{ key: "main" }], template: wide },
    { key: "binding", title: "Needs approval", regions: [{ key: "main" }], template: wide, requiresApproval: true },
  ],
  languages: ["en", "de"],
  words: { de },
  keyedUrls: true,
  signIn: { visitors: true },
  collections: [settings],
  applications: [searchPage()],
  extensions: [news, formBuilder()],
  menus: [{ key: "main", title: "Main navigation" }],
  widgets: { stars: new URL("widgets/stars.js", import.meta.url) },
  staticFolder: new URL("static", import.meta.url),
  rootFolder: new URL("root", import.meta.url),
  notFound,
  serverError,
})
