import { rootOf } from "@quoin/admin"
import { permissionTo } from "@quoin/engine"
import type { Site } from "@quoin/site"
import { type Route, route } from "./route.ts"

/** Translating entries, and the original of any translation. Pages are translated in `pages.ts`. */
export function translationRoutes(site: Site): Route[] {
  const names = [...site.collections.values()].filter(({ translatable }) => translatable).map(({ name }) => name)
  return [...["page", ...names].map(originalRoute), ...names.flatMap(entryRoutes)]
}

function originalRoute(kind: string): Route {
  return route({
    at: `GET ${rootOf(kind)}/:id/original`,
    needs: permissionTo("read", kind),
    summary: "What the original says now, and what it said when this was translated",
    answer: "Original",
    run: async ({ id, editing }) => ({ original: await editing.original(kind, id) }),
  })
}

function entryRoutes(name: string): Route[] {
  return [
    route({
      at: `GET ${rootOf(name)}/:id/translations`,
      needs: permissionTo("read", name),
      summary: "The entry and its translations, the original first",
      answer: "EntryTranslations",
      run: async ({ id, quoin }) => ({ items: await quoin.collection(name).translations(id) }),
    }),
    route({
      at: `POST ${rootOf(name)}/:id/translate`,
      needs: permissionTo("add", name),
      summary: "Copy the original into another language, as a draft",
      body: "NewTranslation",
      answer: "Document",
      created: true,
      run: ({ id, body, quoin }) => quoin.collection(name).translate(id, body),
    }),
  ]
}
