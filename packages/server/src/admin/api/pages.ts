import { CURSOR, ID, type Route, route, SEARCH } from "./route.ts"

/** The tree and the other lists. What can be done with a single document is in `documents.ts`. */
export const pageRoutes: Route[] = [
  route({
    at: "GET /sites",
    needs: "account",
    summary: "The sites that the user may work on",
    answer: "Sites",
    run: async ({ quoin }) => ({ items: await quoin.sites() }),
  }),
  route({
    at: "GET /pages",
    needs: "pages.read",
    summary: "All pages by path",
    query: {
      parent: "Only the children of this page, in their order; empty for the top level",
      ...SEARCH,
      ...ID,
      ...CURSOR,
    },
    answer: "Pages",
    async run({ query: { parent, search, id, cursor }, quoin }) {
      if (search !== undefined) return { items: await quoin.pages.search(search), next: null }
      return quoin.pages.list({ parent: parent === "" ? null : parent, id, cursor })
    },
  }),
  route({
    at: "POST /pages",
    needs: "pages.write",
    summary: "Add a page as a draft",
    body: "NewPage",
    answer: "Page",
    created: true,
    async run({ body, quoin, request, response }) {
      const page = await quoin.pages.create(body)
      response.location(`${request.baseUrl}/pages/${page.id}`)
      return page
    },
  }),
  route({
    at: "POST /pages/:id/move",
    needs: "pages.publish",
    summary: "Move a page with all below it. That is live at once, and leaves redirects",
    body: "PageMove",
    answer: "Page",
    run: ({ id, body, quoin }) => quoin.pages.move(id, body),
  }),
  route({
    at: "POST /pages/:id/duplicate",
    needs: "pages.write",
    summary: "Copy a page as a draft",
    body: "PageCopy",
    answer: "Page",
    created: true,
    run: ({ id, body, quoin }) => quoin.pages.duplicate(id, body),
  }),
  route({
    at: "GET /pages/:id/translations",
    needs: "pages.read",
    summary: "The page and its translations, the original first",
    answer: "Translations",
    run: async ({ id, quoin }) => ({ items: await quoin.pages.translations(id) }),
  }),
  route({
    at: "POST /pages/:id/translate",
    needs: "pages.write",
    summary: "Copy the original into another language, as a draft",
    body: "NewTranslation",
    answer: "Page",
    created: true,
    run: ({ id, body, quoin }) => quoin.pages.translate(id, body),
  }),
  route({
    at: "GET /redirects",
    needs: "redirects.manage",
    summary: "Redirects by the path that they lead from",
    query: { ...SEARCH, ...CURSOR },
    answer: "Redirects",
    run: ({ query, quoin }) => quoin.redirects.list(query),
  }),
  route({
    at: "POST /redirects",
    needs: "redirects.manage",
    summary: "Add a redirect, in place of any from the same path",
    body: "NewRedirect",
    answer: "Redirect",
    created: true,
    run: ({ body, quoin }) => quoin.redirects.set(body),
  }),
  route({
    at: "DELETE /redirects/:id",
    needs: "redirects.manage",
    summary: "Delete a redirect",
    run: ({ id, quoin }) => quoin.redirects.delete(id),
  }),
  route({
    at: "GET /trash",
    needs: "trash.read",
    summary: "What has been deleted, the latest first",
    query: { ...SEARCH, ...CURSOR },
    answer: "Trash",
    run: ({ query, quoin }) => quoin.trash.search(query.search ?? "", query.cursor),
  }),
  route({
    at: "POST /trash/:id/restore",
    needs: "trash.read",
    summary: "Bring a document back as it was",
    run: ({ id, quoin }) => quoin.trash.restore(id),
  }),
  route({
    at: "DELETE /trash/:id",
    needs: "trash.purge",
    summary: "Delete a document for good, with its history",
    run: ({ id, quoin }) => quoin.trash.purge(id),
  }),
]
