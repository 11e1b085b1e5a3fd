// The routes under `/_api`, as the OpenAPI document describes them. `visitors/headless.ts` serves them.

export interface PublicRoute {
  readonly path: string
  readonly summary: string
  readonly query?: { readonly [name: string]: string }
  readonly answer: string
}

const paging = { limit: "From 1 to 100", cursor: "The “next” of the answer before" }
const language = "One of the site's languages"

export const PUBLIC_ROUTES: readonly PublicRoute[] = [
  { path: "/_api/pages/{path}", summary: "A live page by its path, slashes and all", answer: "LivePage" },
  {
    path: "/_api/tree",
    summary: "Live pages, without their content",
    query: { parent: "A path, or empty for the top level", type: "The key of a page type", language, ...paging },
    answer: "LivePages",
  },
  { path: "/_api/menus/{key}", summary: "The live pages in a menu", query: { language }, answer: "LiveMenu" },
  {
    path: "/_api/collections/{name}",
    summary: "The live entries of a collection with “api: true”. Any other parameter filters by an index",
    query: { sort: "An index, with “-” in front for downwards", language, ...paging },
    answer: "LiveEntries",
  },
  { path: "/_api/collections/{name}/{id}", summary: "One of them", query: { language }, answer: "LiveEntry" },
  { path: "/_api/redirects", summary: "The stored redirects", query: paging, answer: "LiveRedirects" },
  {
    path: "/_api/redirect",
    summary: "Where a visitor is sent who asks for an address",
    query: { from: "A path, which may have a query" },
    answer: "LiveRedirect",
  },
  { path: "/_api/previews/{token}", summary: "The draft that a preview link leads to", answer: "LivePreview" },
  {
    path: "/_api/search",
    summary: "Live pages and entries, the best match first",
    query: { q: "The words", language, ...paging },
    answer: "LiveResults",
  },
]
