import { msg, QuoinError, type Redirect } from "@quoin/core"
import { term } from "@quoin/core/words"
import { baseOf, type Data, type Repository } from "@quoin/engine"
import { changeOf, type Destination, tentatively } from "./destination.ts"
import { keyword } from "./keyword.ts"
import { addressIn } from "./sheet.ts"
import type { Table } from "./table.ts"
import { textOf } from "./values.ts"

const FIELDS = [
  { name: "from", title: "Old address" },
  { name: "to", title: "Leads to" },
]

/** Words that say nothing about which end a column is. */
const FILLERS = /urls?|uri|adresse|address|path|pfad|chemin|link|lien|page|seite|redirects?|weiterleitung|redirection/g
const TITLES = {
  from: /^(from|old|source|src|origin(al)?|request(ed)?|previous|von|alte?r?|quelle?|de|ancien(ne)?|origine)$/,
  to: /^(to|leadsto|new|target|destination|dest|nach|zu|neue?r?|ziel|fuhrt(zu|nach)|vers|menea|nouve(au|lle)|cible)$/,
}
const ADDRESS = /^(\/|https?:\/\/|www\.)/i
const ORIGIN = /^(?:https?:\/\/(?:www\.)?|www\.)([^/?#]+)\/?/i

/** Each row of a spreadsheet is a redirect. */
export function redirectDestination({ redirects }: Data, { site, store }: Repository): Destination {
  const columnOf = (table: Table, name: string) => table.columns.find(({ field }) => field === name)

  return {
    fields: FIELDS,
    has: (field) => FIELDS.some(({ name }) => name === field),

    fieldFor(title) {
      if (ADDRESS.test(title)) return undefined
      const rest = keyword(title).replace(FILLERS, "")
      return Object.entries(TITLES).find(([, pattern]) => pattern.test(rest))?.[0]
    },

    untitled: ({ cells }) => (cells[1] && ADDRESS.test(cells[0]?.text.trim() ?? "") ? ["from", "to"] : undefined),
    missingFrom: (table) => FIELDS.filter(({ name }) => !columnOf(table, name)).map(({ title }) => term(title)),
    titleAt: (pointer, table) => columnOf(table, pointer.slice(1))?.title,

    async begin(table, warn) {
      const host = commonHost(table.rows.map(({ cells }) => cells[columnOf(table, "from")?.index ?? -1]?.text ?? ""))
      // The site's own URLs have its prefix, which only the redirects themselves know to take off.
      const oldHost = host === site.urls().site.host.replace(/^www\./, "") ? undefined : host
      if (oldHost) warn(msg`The old addresses are on ${oldHost}. Only their paths are used.`)
      const stored = new Map<string, Redirect>()
      for (let cursor: string | undefined; ; ) {
        const { items, next } = await redirects.list({ cursor })
        for (const redirect of items) stored.set(redirect.from, redirect)
        if (!next) break
        cursor = next
      }
      const base = baseOf(site)
      const seen = new Map<string, { number: number; to: string }>()

      return async ({ number, cells }, outcome) => {
        const [from = "", to = ""] = FIELDS.map(({ name }) => {
          const cell = cells[columnOf(table, name)?.index ?? -1]
          return addressIn(textOf(cell, table), cell?.link)
        })
        outcome.title = `${from} → ${to}`
        if (!from) throw new QuoinError(msg`Enter the old address`)
        if (!to) throw new QuoinError(msg`Enter where it leads`)
        if (/\*|^\^/.test(from))
          throw new QuoinError(msg`Patterns such as “*” do not work here. Give each address a row`)
        if (base && [from, to].some((address) => address.startsWith(`${base}/`)))
          outcome.warnings.push(msg`Paths count from the site’s own start, so they go without “${base}” in front`)
        // Only storing it tells which of its many spellings is meant.
        await tentatively(store, async () => {
          const redirect = await redirects.set({ from: oldHost ? from.replace(ORIGIN, "/") : from, to })
          const earlier = seen.get(redirect.from)
          if (earlier && earlier.to !== redirect.to)
            throw new QuoinError(msg`Row ${earlier.number} leads from the same address to another`)
          const before = earlier ?? stored.get(redirect.from)
          if (before) outcome.action = before.to === redirect.to ? "keep" : "update"
          if (outcome.action === "update")
            outcome.changes.push(
              changeOf(
                columnOf(table, "to")?.title ?? "",
                stored.get(redirect.from)?.target ?? "",
                redirect.target ?? "",
              ),
            )
          seen.set(redirect.from, earlier ?? { number, to: redirect.to })
          return outcome.action !== "keep"
        })
      }
    },
  }
}

/** A list that is made for a move has the old site's full addresses. Among several hosts, some would be a mistake. */
function commonHost(addresses: readonly string[]): string | undefined {
  const [host, ...others] = new Set(
    addresses.flatMap((address) => ORIGIN.exec(address.trim())?.[1]?.toLowerCase() ?? []),
  )
  return others.length ? undefined : host
}
