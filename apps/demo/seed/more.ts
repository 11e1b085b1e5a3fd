import type { Quoin } from "quoin"
import { articles } from "../news.ts"
import { settings } from "../settings.ts"
import { block, section, text } from "./blocks.ts"

const LARCHES = { title: "Die Lärchen sind golden", lead: "Noch zwei Wochen, dann schließen wir die Läden." }

const NEWS = [
  ["2026-10-12", "The larches have turned", "Two weeks of gold, and then we close the shutters.", LARCHES],
  ["2026-08-30", "A new cable on the White Tooth", "The last forty metres are a good deal friendlier now."],
  ["2026-07-19", "Ibex at breakfast", "Eleven of them, just above the water tank."],
  ["2026-06-13", "We are open", "The paths are clear of snow up to the lake."],
] as const

/** The news, the contact form, the settings, and the pages in German. */
export async function seedMore(
  quoin: Quoin,
  { home, stay, picture }: { home: string; stay: string; picture: { id: string } },
) {
  const { pages } = quoin
  const field = (label: string, kind: string, more = {}) =>
    block("form-field", { label, kind, required: true, ...more })
  const add = async (page: Parameters<typeof pages.create>[0]) =>
    (await pages.publish((await pages.create({ parent: home, menu: "main", ...page })).id)).id
  const news = await add({ title: "News", type: "news" })
  const form = (name: string, ...fields: ReturnType<typeof block>[]) =>
    section(block("form", { name, mailTo: "hut@example.com" }), ...fields)
  const questions = [
    field("Your name", "text"),
    field("Email", "email"),
    field("Nights", "number", { required: false }),
    field("Message", "multiline"),
  ]
  const contact = await add({
    title: "Contact",
    content: { main: [text("<p>We read our mail every evening.</p>"), form("Contact", ...questions)].flat() },
  })

  const search = await add({ title: "Search", type: "search" })

  const entries = quoin.collection(articles)
  for (const [date, title, lead, german] of NEWS) {
    const main = text("<p>Come up and see for yourself.</p>")
    const { id } = await entries.create({ title, fields: { date, lead, image: picture }, content: { main } })
    await entries.publish(id)
    if (!german) continue
    const copy = await entries.translate(id, { language: "de" })
    const translated = (copy.content.main ?? []).map((block) => ({
      ...block,
      data: { text: "<p>Kommen Sie herauf, solange es hält.</p>" },
    }))
    const fields = { ...copy.fields, lead: german.lead }
    await entries.update(copy.id, { version: copy.version, title: german.title, fields, content: { main: translated } })
    await entries.publish(copy.id)
  }
  const footer = {
    en: "An imaginary hut, and a real site made with Quoin.",
    de: "Eine erfundene Hütte, und eine echte Website mit Quoin.",
  }
  await quoin.collection(settings).create({ fields: { footer } })
  const link = { en: "https://example.com/weather", de: "https://example.com/wetter" }
  await quoin.collection("keyed-urls").create({ fields: { key: "weather", link } })

  const translate = async (id: string, title: string, main: ReturnType<typeof block>[], more = {}) => {
    const { id: copy, version } = await pages.translate(id, { language: "de" })
    await pages.update(copy, { version, title, slug: "", content: { main: main.flat() }, ...more })
    await pages.publish(copy)
  }
  const intro = [
    text("<p>Die Hütte steht auf <strong>2140 Metern</strong>, wo die letzten Lärchen dem Fels weichen.</p>"),
    block("image", { image: { ...picture, alt: "Eine Holzhütte zwischen goldenen Lärchen" } }),
    block("latest", { count: 2 }),
  ]
  const sidebar = [
    text("<h2>Diese Saison</h2><p>Täglich geöffnet von <strong>Mitte Juni bis Ende Oktober</strong>.</p>"),
    block("snippet", { name: "emergency" }),
  ]
  const description = "Eine Berghütte auf 2140 Metern, drei Stunden von der Straße."
  await translate(home, "Ein warmes Bett über der Waldgrenze", [], {
    slug: "de",
    description,
    content: { main: intro.flat(), sidebar: sidebar.flat() },
  })
  await translate(stay, "Ihr Aufenthalt", [
    text("<p>Zur Nacht gehören Abendessen, Frühstück und Tee für unterwegs.</p>"),
    block("snippet", { name: "packing" }),
  ])
  await translate(news, "Aktuelles", [])
  await translate(contact, "Kontakt", [
    form("Kontakt", field("Ihr Name", "text"), field("E-Mail", "email"), field("Nachricht", "multiline")),
  ])
  await translate(search, "Suche", [])
}
