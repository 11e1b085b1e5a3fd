import type { Quoin } from "quoin"
import { notes } from "./quoin.config.ts"

const NOTES = [
  ["2026-03-02", "Rye on Mondays", "A dark loaf that keeps for a week."],
  ["2026-04-11", "A second oven", "The queue on Saturdays should be shorter now."],
] as const

const text = (text: string) => ({ type: "text", data: { text } })

export async function seed(quoin: Quoin): Promise<void> {
  const { pages } = quoin
  const add = async (page: Parameters<typeof pages.create>[0]) =>
    (await pages.publish((await pages.create({ menu: "main", ...page })).id)).id

  const questions = [
    { type: "accordion", data: { title: "Can I order ahead?" } },
    text("<p>Yes, until noon on the day before.</p>"),
    { type: "close", data: {} },
  ]
  const visit = await add({
    title: "Visit us",
    content: { main: [text("<p>We are on the quay, from six until the bread is gone.</p>"), ...questions] },
  })
  await add({ title: "Notes", content: { main: [text("<p>What is new in the bakehouse.</p>")] } })
  const button = { type: "button", data: { label: "Find the shop", url: `page:${visit}` } }
  const home = await add({
    title: "Welcome",
    staticPath: "/",
    content: { main: [text("<p>Sourdough, rye and buns, baked each morning.</p>"), button] },
  })
  await pages.move(home, { parent: null, before: visit })
  await quoin.redirects.set({ from: "/contact.html", to: `page:${visit}` })

  const entries = quoin.collection(notes)
  for (const [date, title, lead] of NOTES) {
    const content = { main: [text("<p>Ask for it at the counter.</p>")] }
    await entries.publish((await entries.create({ title, fields: { date, lead }, content })).id)
  }
}
