import { pipeline } from "node:stream/promises"
import { rootOf } from "@quoin/admin"
import { isObject, type JsonSchema } from "@quoin/core"
import { typesOf } from "@quoin/core/forms"
import { type EntryQuery, pagedByCount, permissionTo, STARTERS } from "@quoin/engine"
import type { Collection, Site } from "@quoin/site"
import { type Call, CURSOR, ID, type Route, route, SEARCH } from "./route.ts"
import { importRoute } from "./spreadsheets.ts"

/** A collection's lists. What can be done with a single entry is in `documents.ts`. */
export function collectionRoutes(site: Site, collection: Collection): Route[] {
  const { name, translatable } = collection
  const indexes = [...(translatable ? ["language"] : []), ...(collection.indexes ?? [])]
  const root = rootOf(name)
  const { properties = {} } = site.fieldsSchema(collection)
  const parameters = {
    ...SEARCH,
    ...ID,
    sort: "An index; with “-” in front, downwards",
    ...Object.fromEntries(indexes.map((index) => [`where.${index}`, "Only the entries with this value"])),
  }

  function queryOf({ query }: Call): EntryQuery {
    const conditions = indexes.flatMap((index) => {
      const text = query[`where.${index}`]
      return text === undefined ? [] : [[index, typed(properties[index] ?? {}, text)]]
    })
    const { search, sort, id } = query
    return { where: Object.fromEntries(conditions), sort, search, ids: id === undefined ? undefined : [id] }
  }

  return [
    route({
      at: `POST ${root}`,
      needs: permissionTo("add", name),
      summary: "Add an entry",
      body: name === STARTERS.name ? "NewStarter" : "NewEntry",
      answer: "Document",
      created: true,
      run: ({ body, quoin }) => quoin.collection(name).create(body),
    }),
    route({
      at: `GET ${root}`,
      needs: permissionTo("read", name),
      summary: "The entries’ drafts",
      query: { ...parameters, ...CURSOR },
      answer: "Entries",
      async run(call) {
        let total = 0
        const read = async (offset: number, limit: number) => {
          const found = await call.quoin.collection(name).find({ ...queryOf(call), offset, limit })
          total = found.total
          return found.items
        }
        return { ...(await pagedByCount(call.query.cursor, read)), total }
      },
    }),
    route({
      at: `GET ${root}/export.csv`,
      needs: permissionTo("read", name),
      summary: "The same for a spreadsheet",
      query: { ...parameters, locale: "Where its decimal sign is a comma, cells are separated by semicolons" },
      answer: "text/csv",
      async run(call) {
        const locale = /^[a-z]{2,3}(-[A-Z]{2})?/.exec(call.query.locale ?? "")?.[0] ?? "en"
        const entries = () => call.quoin.collection(name).all(queryOf(call))
        const { exportCsv } = await import("@quoin/importers/exports")
        const lines = await exportCsv(site, collection, entries, locale)
        await pipeline(lines, call.response.attachment(`${name}.csv`))
      },
    }),
    ...(collection.singleton || name === "shared" ? [] : [importRoute(root, name, permissionTo("write", name))]),
  ]
}

function typed(field: unknown, text: string): unknown {
  const schema = (isObject(field) && isObject(field.items) ? field.items : field) as JsonSchema
  const [type] = typesOf(schema)
  const listed = schema.enum?.find((value) => String(value) === text)
  if (listed !== undefined && listed !== null) return listed
  if (type === "boolean") return text === "true"
  return text && (type === "number" || type === "integer") ? Number(text) : text
}
