import { defineSite, searchPage } from "quoin"
import { formBuilder } from "quoin/forms/builder"
import * as stock from "quoin/plugins"
import { news } from "./news.ts"
import { facts } from "./plugins/facts.ts"
import { featured } from "./plugins/featured.ts"
import { related } from "./plugins/related.ts"
import { snippets } from "./plugins/snippets.ts"
import { settings } from "./settings.ts"
import { forbidden, notFound, serverError, standard, wide } from "./templates.ts"
import { de } from "./words.ts"

// The style sheet makes pictures as wide as their column, so the browser should pick a file for that width.
const sizes = "auto, 100vw"

export default defineSite({
  name: "Larch Ridge Hut",
  plugins: [
    stock.text({ classes: [{ name: "lead", title: "Lead" }] }),
    stock.quote(),
    facts,
    related,
    featured,
    stock.image({ sizes }),
    stock.teaser({ sizes }),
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
  // A page's picture is also its cover, so it needs a wider file than link previews do.
  images: {
    formats: {
      "page.image": { share: { processors: ["default", ["crop", [1200, 630]]], type: "jpeg", widths: [1600] } },
    },
  },
  widgets: { stars: new URL("widgets/stars.js", import.meta.url) },
  staticFolder: new URL("static", import.meta.url),
  rootFolder: new URL("root", import.meta.url),
  notFound,
  forbidden,
  serverError,
})
