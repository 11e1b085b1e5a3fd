import { link, reference, translated } from "@quoin/core"
import { image } from "@quoin/images"
import { richText } from "@quoin/prose"
import { defineCollection } from "@quoin/server"
import { Type } from "typebox"
import { startSite } from "./site.ts"

export const huts = defineCollection({
  name: "huts",
  schema: Type.Partial(
    Type.Object({
      slug: Type.String({ format: "slug" }),
      code: Type.String(),
      price: Type.Number({ title: "Price per night", maximum: 5000 }),
      beds: Type.Integer(),
      opens: Type.String({ format: "date" }),
      checked: Type.String({ format: "date-time" }),
      supper: Type.String({ format: "iso-time" }),
      staffed: Type.Boolean(),
      grade: Type.String({ enum: ["t1", "t2"], enumNames: ["Easy", "Steep"] }),
      tags: Type.Array(Type.String()),
      about: richText(),
      motto: translated(Type.String(), { required: [] }),
      address: Type.Partial(Type.Object({ street: Type.String(), postcode: Type.String() })),
      rooms: Type.Array(Type.Object({ name: Type.String(), beds: Type.Integer() })),
      photo: image({ formats: {} }),
      site: link(),
      page: reference(),
    }),
  ),
  regions: [{ key: "main" }],
  indexes: ["slug", "code"],
  unique: ["slug"],
})

export const hours = defineCollection({
  name: "hours",
  label: "{who}: {hours}",
  drafts: false,
  schema: Type.Object({ who: Type.String(), hours: Type.Number({ minimum: 0 }) }),
  indexes: ["who"],
  unique: ["who"],
  access: { write: "author", only: ({ role, email }) => (role === "author" ? { who: email } : undefined) },
})

export async function startSheets(options?) {
  const words = { de: { "Price per night": "Preis pro Nacht", Steep: "Steil" } }
  const site = await startSite({ collections: [huts, hours], languages: ["en", "de"], words }, options)
  const { quoin, visit, tokens } = site

  const load = (file: string | Uint8Array, options = {}) =>
    quoin.transfer.importSpreadsheet(Buffer.from(file), { into: "huts", ...options })
  const preview = (file: string | Uint8Array, options = {}) => load(file, { dryRun: true, ...options })
  const stored = async (name = "huts") => (await quoin.collection(name).find({ limit: 1000 })).items

  /** The entries that a file makes, without their slugs. Nothing of them is kept. */
  async function read(file: string | Uint8Array, options = {}) {
    const found = []
    const undo = new Error("Undo")
    const work = async () => {
      await load(file, options)
      for (const { title, fields } of await stored()) {
        const { slug: _, ...others } = fields
        found.push({ title, ...others })
      }
      throw undo
    }
    await quoin.transaction(work).catch((error) => {
      if (error !== undo) throw error
    })
    return found
  }

  async function exported(query = "") {
    const headers = { authorization: `Bearer ${tokens.admin}` }
    const response = await visit(`/admin/api/collections/huts/export.csv?${query}`, { headers })
    return Buffer.from(await response.arrayBuffer()).toString()
  }

  return { ...site, load, preview, stored, read, exported }
}

export const problemsIn = ({ rows }) =>
  rows.flatMap(({ number, problems }) => problems.map(({ detail }) => `${number} ${detail}`))
