import type { Quoin } from "quoin"
import { articles } from "../news.ts"
import { type Pictures, text } from "./blocks.ts"

/** Publishes four articles, one of them in German too, and gives their ids. */
export async function seedNews(quoin: Quoin, pictures: Pictures<"autumn" | "ridge" | "hut" | "lake">) {
  const entries = quoin.collection(articles)
  const add = async (date: string, picture: keyof typeof pictures, title: string, lead: string, body: string) => {
    const fields = { date, lead, image: pictures[picture] }
    const { id } = await entries.create({ title, fields, content: { main: text(`<p>${body}</p>`) } })
    await entries.publish(id)
    return id
  }
  const larches = await add(
    "2026-10-12",
    "autumn",
    "The larches have turned",
    "Two weeks of gold, and then we close the shutters.",
    "The first frost came on Tuesday, and by the weekend the whole slope had changed colour. Come up while it lasts: the paths are dry, and there are beds free on weekdays.",
  )
  const cable = await add(
    "2026-08-30",
    "ridge",
    "A new cable on the White Tooth",
    "The last forty metres are a good deal friendlier now.",
    "Nine members carried it up in pieces, and drilled for two days. You still need a head for heights.",
  )
  await add(
    "2026-07-19",
    "hut",
    "Ibex at breakfast",
    "Eleven of them, just above the water tank.",
    "They come for the salt in the old wall, and leave when the sun reaches it. Please watch from the terrace.",
  )
  await add(
    "2026-06-13",
    "lake",
    "We are open",
    "The paths are clear of snow up to the lake.",
    "The water runs, the stove is lit and the blankets have been aired. Above the lake you still need gaiters.",
  )

  const copy = await entries.translate(larches, { language: "de" })
  const data = {
    text: "<p>Kommen Sie herauf, solange es hält: Die Wege sind trocken, und werktags sind Betten frei.</p>",
  }
  const image = { ...pictures.autumn, alt: "Goldene Lärchen vor hellen Graten" }
  await entries.update(copy.id, {
    version: copy.version,
    title: "Die Lärchen sind golden",
    fields: { ...copy.fields, image, lead: "Noch zwei Wochen, dann schließen wir die Läden." },
    content: { main: (copy.content.main ?? []).map((block) => ({ ...block, data })) },
  })
  await entries.publish(copy.id)
  return { cable }
}
