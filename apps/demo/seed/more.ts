import type { Quoin } from "quoin"
import { settings } from "../settings.ts"
import { block, type Pictures, section, text } from "./blocks.ts"

/** The pages for news, contact and search, the settings, and the pages in German. */
export async function seedMore(
  quoin: Quoin,
  { home, stay, pictures }: { home: string; stay: string; pictures: Pictures<"hut" | "autumn" | "night"> },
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

  const search = await add({ title: "Search", type: "search", menu: null })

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
    return copy
  }
  const intro = [
    text("<p>Die Hütte steht auf <strong>2140 Metern</strong>, wo die letzten Lärchen dem Fels weichen.</p>"),
    block("image", { image: { ...pictures.autumn, alt: "Goldene Lärchen vor hellen Graten" } }),
    text("<h2>Zwei gut verbrachte Tage</h2><p>Am Nachmittag aufsteigen, in der Stille schlafen, am Morgen weiter.</p>"),
    block("teaser", {
      title: "Über Nacht bleiben",
      image: { ...pictures.night, alt: "Die erleuchtete Hütte bei Vollmond" },
      url: `page:${stay}`,
      text: "Vierzig Betten, ein langer Tisch und keine Straßenlaternen.",
    }),
    text("<h2>Neues von der Hütte</h2>"),
    block("latest", { count: 2 }),
  ]
  const sidebar = [
    text("<h2>Diese Saison</h2><p>Täglich geöffnet von <strong>Mitte Juni bis Ende Oktober</strong>.</p>"),
    block("snippet", { name: "emergency" }),
  ]
  const description = "Eine Berghütte auf 2140 Metern, drei Stunden von der Straße."
  await translate(home, "Ein warmes Bett über der Waldgrenze", [], {
    slug: "de",
    image: { ...pictures.hut, alt: "Eine Holzhütte zwischen goldenen Lärchen" },
    description,
    content: { main: intro.flat(), sidebar: sidebar.flat() },
  })
  await translate(stay, "Ihr Aufenthalt", [
    text("<p>Zur Nacht gehören Abendessen, Frühstück und Tee für unterwegs.</p>"),
    block("snippet", { name: "packing" }),
  ])
  await translate(news, "Aktuelles", [])
  const kontakt = await translate(contact, "Kontakt", [
    text("<p>Wir lesen unsere Post jeden Abend.</p>"),
    form("Kontakt", field("Ihr Name", "text"), field("E-Mail", "email"), field("Nachricht", "multiline")),
  ])
  const booking = { en: `page:${contact}`, de: `page:${kontakt}` }
  await quoin.collection("keyed-urls").create({ fields: { key: "booking", link: booking } })
  await translate(search, "Suche", [])
}
