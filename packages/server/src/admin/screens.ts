import { type KindFacts, rootOf } from "@quoin/admin"
import { type JsonObject, msg, type User } from "@quoin/core"
import { inboxOf, indexesOf, nameOf, permissionTo, Refusal, type Requirement, STARTERS } from "@quoin/engine"
import { type Collection, frontEndPreviewOf, type Host, type Site } from "@quoin/site"
import express from "express"
import { type Call, type Route, requirementOf, route } from "./api/route.ts"
import { editLinkRoute } from "./edit-link.ts"
import { releaseScreens } from "./release-screens.ts"
import { INBOX_TITLE, LISTS, Shell, START } from "./shell.ts"
import { adminBase } from "./sites.ts"

const parseForm = express.urlencoded({ limit: "1mb" })

function screen(at: Route["at"], needs: Requirement, run: (call: Call) => unknown): Route {
  return route({ at, needs, summary: "A screen", answer: "text/html", run })
}

/** The admin's screens and their scripts. */
export function screenRoutes({ site, quoin }: Host): Route[] {
  const shell = new Shell(site)
  const plugins = [...site.plugins.values()].map((plugin) => ({
    ...plugin,
    rendering: undefined,
    migrations: undefined,
  }))

  async function edit(call: Call, kind: string, id: string): Promise<void> {
    const { request, response } = call
    const owner = await call.editing.siteOf(kind, id)
    if (owner !== site.key) return response.redirect(adminBase(site, request, owner) + request.url)
    if (site.collections.get(kind)?.inbox) return inbox(call, kind, (await call.quoin.inbox.get(id)).id)
    const opened = await call.editing.open(kind, id)
    const facts = factsOf(site, kind, call.user, "toolbarActions")
    const collection: Collection | undefined = site.collections.get(kind)
    const { fields = {} } = opened.document as { fields?: JsonObject }
    const details = facts.mayWrite ? undefined : await collection?.details?.(fields, call.quoin)
    const attachments = collection?.attachments ? await call.quoin.attachments(kind).list(id) : []
    await shell.send(call, opened.document.title, {
      name: "document",
      ...facts,
      ...opened,
      plugins,
      // The front end needs a preview link, which only a writer can make.
      preview: facts.mayWrite && frontEndPreviewOf(site, kind) ? "frontEnd" : "preview",
      attachments,
      details,
    })
  }

  /** It is at the addresses of its collection, which mails link to. */
  function inbox(call: Call, kind: string, opened?: string): Promise<void> {
    const toolbarActions = factsOf(site, kind, call.user, "toolbarActions").actions
    const bulkActions = factsOf(site, kind, call.user, "bulkActions").actions
    return shell.send(call, INBOX_TITLE, { name: "inbox", kind, opened, toolbarActions, bulkActions })
  }

  async function list(call: Call, collection: Collection): Promise<void> {
    const { name, singleton, columns = [], filters = [], sort = "title" } = collection
    if (collection.inbox) return inbox(call, name)
    if (singleton) return edit(call, name, (await call.quoin.collection(name).single()).id)
    const facts = factsOf(site, name, call.user, "bulkActions")
    await shell.send(call, facts.title, {
      name: "collection",
      ...facts,
      columns,
      filters,
      sort,
      indexes: indexesOf(collection),
    })
  }

  /** Everyone is sent here after signing in, also those who have no start screen. */
  async function start(call: Call): Promise<void> {
    const { user, request, response } = call
    const first = shell.sectionsFor(user).find(({ external }) => !external)
    if (!first) throw new Refusal(403, msg`Your role does not allow this.`)
    if (first !== START) return response.redirect(request.baseUrl + first.path)
    const kinds = shell.kindsFor(user)
    const describe = (kind: string) => {
      const collection = site.collections.get(kind)
      const goesLive = collection?.drafts !== false && kind !== STARTERS.name
      return { title: collection ? nameOf(collection) : "Page", goesLive }
    }
    await shell.send(call, START.title, {
      name: "start",
      kinds: Object.fromEntries(kinds.map((kind) => [kind, describe(kind)])),
      mayReview: kinds.some((kind) => site.policy.allows(user, permissionTo("publish", kind))),
      inbox: kinds.find((kind) => kind === inboxOf(site)?.name),
    })
  }

  const lists = Object.keys(LISTS) as (keyof typeof LISTS)[]
  const editor = (kind: string) =>
    screen(`GET ${rootOf(kind)}/:id`, permissionTo("read", kind), (call) => edit(call, kind, call.id))

  return [
    screen("GET /assets/:name", "account", ({ request, response }) => {
      const isSent = shell.assets.send(String(request.params.name), request, response)
      if (!isSent) throw new Refusal(404, msg`There is no such file.`)
    }),
    screen("GET /", "account", start),
    editLinkRoute(site),
    ...lists.map((name) => {
      const { path, needs, title } = LISTS[name]
      const shown = (user: User) =>
        name === "pages" ? { name, actions: factsOf(site, "page", user, "bulkActions").actions } : { name }
      return screen(`GET ${path}`, needs, (call) => shell.send(call, title, shown(call.user)))
    }),
    ...releaseScreens(site, shell),
    editor("page"),
    ...[...site.collections].flatMap(([name, collection]) => [
      editor(name),
      screen(`GET ${rootOf(name)}`, permissionTo("read", name), (call) => list(call, collection)),
    ]),
    ...site.registry.of("screens").flatMap(({ name, value }) =>
      (["GET", "POST"] as const).map((method) =>
        screen(`${method} /screens/${name}`, requirementOf(value), async (call) => {
          const { request, response, user } = call
          const { title, render } = value
          await new Promise((resolve, reject) =>
            parseForm(request, response, (error) => (error ? reject(error) : resolve(null))),
          )
          const posted = method === "POST" ? (request.body ?? {}) : undefined
          await shell.send(call, title, {
            name: "custom",
            title,
            html: String(await render({ quoin, user, request, posted })),
          })
        }),
      ),
    ),
  ]
}

function factsOf(site: Site, kind: string, user: User, place: "toolbarActions" | "bulkActions"): KindFacts {
  const { policy } = site
  const collection = site.collections.get(kind)
  const shapesOf = (kind: string) => [...site.shapes.values()].filter(({ type }) => `${type}/`.startsWith(`/${kind}/`))
  const shapes = [...shapesOf(kind), ...(kind === STARTERS.name ? shapesOf("page") : [])]
  const actions = site.registry
    .of(place)
    .filter(({ value }) => value.kinds.includes(kind) && policy.allows(user, requirementOf(value)))
  return {
    kind,
    title: collection ? nameOf(collection) : "Pages",
    plain: collection?.drafts === false,
    singleton: Boolean(collection?.singleton),
    translatable: site.languages.length > 1 && (kind === "page" || Boolean(collection?.translatable)),
    titled: !collection?.label && !collection?.singleton,
    mayWrite: policy.allows(user, permissionTo("write", kind)),
    mayPublish: policy.allows(user, permissionTo("publish", kind)),
    forms: shapes.map(({ type, model, schema }) => ({ type, regions: [...model.regions.values()], schema })),
    actions: actions.map(({ name, value }) => ({ key: name, title: value.title })),
  }
}
