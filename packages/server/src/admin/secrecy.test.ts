// A marker word is planted in everything that a user may not see. No answer to that user may hold it.
import { definePlugin, reference } from "@quoin/core"
import { formBuilder } from "@quoin/forms/builder"
import { html, withRenderer } from "@quoin/render"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { failedJob, failingMail } from "../../../../test/support/jobs.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { bodyOf, routesOf } from "../../../../test/support/servers.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

const MARKER = "quokka"

const OUTSIDE = ["draft", "change", "belowdraft", "trash", "translation", "submission"]
const FOR_ADMINS = ["contract", "deletedcontract", "timesheet", "deletedtimesheet", "job"]

const READERS = [
  { who: "an author", role: "author", hidden: ["submission", ...FOR_ADMINS] },
  { who: "an editor", role: "editor", hidden: FOR_ADMINS },
  { who: "a limited editor", role: "editor", limited: true, hidden: [...OUTSIDE, "parentchange", ...FOR_ADMINS] },
  {
    who: "a limited author below a draft",
    role: "author",
    limited: true,
    hidden: [...OUTSIDE, "parent", ...FOR_ADMINS],
  },
]

const mention = withRenderer(
  definePlugin({
    type: "mention",
    schema: {
      type: "object",
      properties: {
        page: reference(),
        contract: reference({ to: "contracts" }),
        timesheet: reference({ to: "timesheets" }),
      },
    },
  }),
  ({ data }) => html`${JSON.stringify(data)}`,
)

/** It shows all that a template can learn of other pages. */
async function template({ page, ancestors, regions, meta, menu, children, translations }) {
  const others = [ancestors, await menu("main"), await children(), await translations()]
  return html`${meta}${JSON.stringify([page, others])}${regions.main}${regions.sidebar}`
}

const regions = [{ key: "main" }]
const stamp = { title: "Stamp", kinds: ["page", "contracts", "timesheets"], permission: "account", run: stampTitles }
const SITE = {
  languages: ["en", "de", "fr"],
  plugins: [...config.plugins, mention],
  pageTypes: [{ ...config.pageTypes[0], template }],
  collections: [
    { name: "contracts", regions, access: { read: "admin" } },
    {
      name: "timesheets",
      translatable: true,
      regions,
      schema: { properties: { owner: { type: "string" } } },
      indexes: ["owner"],
      access: { only: ({ role, email }) => (role === "admin" ? undefined : { owner: email }) },
    },
  ],
  extensions: [formBuilder(), { name: "office", provides: { bulkActions: { stamp } } }],
  services: { mail: failingMail },
}

/** An action has a script's rights, and trusts the ids that it is given. */
async function stampTitles({ quoin, kind, ids }) {
  const documents = kind === "page" ? quoin.pages : quoin.collection(kind)
  return { message: (await documents.get(ids[0])).title }
}

/** Each hiding place has a word of its own, which starts with the marker if the place is among `hidden`. */
async function plant({ role, limited = false, hidden }) {
  const site = await startSite(SITE)
  const { quoin } = site
  const { pages } = quoin
  const wordFor = (place: string) => (hidden.includes(place) ? MARKER : "open") + place
  const publish = async (input) => pages.publish((await pages.create(input)).id)

  const image = await quoin.media.addImage(await quadrants(40, 20).png().toBuffer(), "photo.png")
  const shared = await quoin.shared.create({ title: "Footer" })
  const parent = await pages.create({ title: "Parent", slug: "parent", menu: "main" })
  const mine = await publish({ title: "Mine", parent: parent.id })
  const linked = await publish({ title: "Linked", parent: mine.id })
  // So every hidden document is among the uses of things that the reader may see.
  const using = [
    { type: "image", data: { image: { id: image.id } } },
    { type: "shared", data: { content: shared.id } },
    { type: "mention", data: { page: linked.id } },
  ]
  const entryFor = (place) => ({ title: wordFor(place), content: { main: [text(wordFor(place)), ...using] } })
  function pageFor(place) {
    const word = wordFor(place)
    const { content } = entryFor(place)
    return { title: word, slug: word, description: word, menu: "main", content: { ...content, sidebar: [text(word)] } }
  }

  const isParentLive = !hidden.includes("parent")
  if (isParentLive) await pages.publish(parent.id)
  // The address of a page holds the slug of its parent, published or not.
  const parentDraft = isParentLive ? pageFor("parentchange") : { ...pageFor("parent"), slug: "parent" }
  await pages.update(parent.id, { version: 1, ...parentDraft })
  const draft = await pages.create({ ...pageFor("draft"), slug: "taken" })
  await pages.requestReview(draft.id, { note: wordFor("draft") })
  const below = await publish({ ...pageFor("belowdraft"), parent: draft.id })
  const changed = await publish({ title: "News", menu: "main" })
  await pages.update(changed.id, { version: 1, ...pageFor("change") })
  const translation = await pages.create({ ...pageFor("translation"), language: "de", translationOf: mine.id })
  const trashed = await pages.create(pageFor("trash"))
  await pages.delete(trashed.id)

  const outside = limited ? [parent, draft, below, changed, translation, trashed] : []
  const ids = { pages: [...outside, mine, linked].map(({ id }) => id) }
  for (const name of ["contract", "timesheet"]) {
    const entries = quoin.collection(`${name}s`)
    const fields = name === "timesheet" ? { owner: "admin@example.com" } : {}
    const kept = await entries.create({ ...entryFor(name), fields })
    const deleted = await entries.create({ ...entryFor(`deleted${name}`), fields })
    await entries.requestReview(deleted.id, { note: wordFor(`deleted${name}`) })
    await entries.publish(kept.id)
    await entries.delete(deleted.id)
    ids[`${name}s`] = [kept.id, deleted.id]
  }
  const answers = { name: wordFor("submission") }
  const fields = { form: wordFor("submission"), page: "/news/", pageId: changed.id, answers }
  ids.submissions = [(await quoin.collection("submissions").create({ fields })).id]
  ids.inbox = ids.submissions
  await quoin.inbox.setRetention({ days: null, forms: [{ form: fields.form, days: 30 }] })
  ids.trash = [trashed.id, ids.contracts[1], ids.timesheets[1]]
  ids.jobs = [await failedJob(quoin, wordFor("job"))]
  ids.shared = [shared.id]
  const mentioning = {
    type: "mention",
    data: { page: draft.id, contract: ids.contracts[0], timesheet: ids.timesheets[0] },
  }
  const starter = { title: "Start", type: "standard", content: { main: [mentioning, ...using] } }
  ids.starters = [(await quoin.collection("_starters").create(starter)).id]
  const mixed = await quoin.releases.create({
    title: "Mixed",
    items: [mine.id, draft.id, changed.id, ids.contracts[0]],
  })
  const foreign = await quoin.releases.create({ title: wordFor("contract"), items: [ids.contracts[0]] })
  ids.releases = [mixed.id, foreign.id]
  ids.media = [image.id]

  const { email } = await quoin.users.add("reader@example.com", role, { subtree: limited ? mine.id : null })
  // The reader was mentioned everywhere, while still an admin.
  const { id: reader } = (await quoin.users.list()).find((user) => user.email === email)
  await quoin.users.update(reader, { role: "admin" })
  const discussed = { draft: `/pages/${draft.id}`, contract: `/collections/contracts/${ids.contracts[0]}` }
  ids.threads = []
  for (const [place, path] of Object.entries(discussed)) {
    const { body } = await site.api("POST", `${path}/threads`, { text: wordFor(place), mentions: [email] })
    ids.threads.push(body.id)
  }
  await quoin.users.update(reader, { role, subtree: limited ? mine.id : null })
  return { ...site, ids, mine: mine.id, draft: draft.id, token: await quoin.users.createToken(email) }
}

type World = Awaited<ReturnType<typeof plant>>

/** Status, headers and body, as one text. A preview link in the answer is followed. */
async function answerTo({ url }: World, token: string, method: string, path: string, body?: object): Promise<string> {
  const response = await fetch(url + path.slice(1), {
    method,
    redirect: "manual",
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    body: method === "GET" ? undefined : JSON.stringify(body),
  })
  const answer = [response.status, ...response.headers, await bodyOf(response)].join("\n")
  const [link] = /\/_preview\/[\w/-]+/.exec(answer) ?? []
  return link ? answer + (await (await fetch(url + link.slice(1))).text()) : answer
}

async function expectNoMarker(world: World, method: string, path: string, body?: object): Promise<void> {
  const answer = await answerTo(world, world.token, method, path, body)
  const call = `${method} ${path} ${JSON.stringify(body)}`
  expect(answer.match(new RegExp(`.{0,80}${MARKER}.{0,40}`, "gi")), call).toBeNull()
  expect(Number.parseInt(answer, 10), call).toBeLessThan(500)
}

/** Signing in and out shows no content, and the tests' tokens must last. */
function routesIn({ quoin }: World): { method: string; path: string }[] {
  return routesOf(quoin.admin).filter(({ path }) => !/^\/(sign-|oauth)/.test(path))
}

const kindIn = (path: string) => /^(?:\/api)?(?:\/collections)?\/([\w-]*)/.exec(path)[1]
function filled(path: string, id: string): string {
  const query = path.endsWith("/live") ? "?client=tab" : ""
  return `/admin${path.replace(":id", id).replace(/:\w+/, "1")}${query}`
}

/** A body that the route accepts. It names `other` wherever an id can stand. */
function bodiesFor(path: string, other: string, mine: string): object[] {
  const mentions = ["page", "contract", "timesheet"].map((name) => ({ type: "mention", data: { [name]: other } }))
  const contents = mentions.map((block) => ({ content: { main: [block] } }))
  const settings = [{ translationOf: other, language: "fr" }, { redirect: `page:${other}` }, ...contents]
  const clashes = [{ staticPath: "/taken/" }, { language: "de" }]
  const owned = contents.map((content) => ({ ...content, fields: { owner: "reader@example.com" } }))
  const atVersion1 = (changes: object[]) => changes.map((change) => ({ version: 1, ...change }))
  const bodies: [RegExp, object[]][] = [
    [
      /pages$/,
      [{ parent: other }, { starter: other }, ...settings, ...clashes].map((more) => ({
        title: "New",
        parent: mine,
        ...more,
      })),
    ],
    [/pages\/:id(\/preview)?$/, atVersion1([{}, ...settings, ...clashes])],
    [/timesheets$/, owned.map((input) => ({ title: "New", ...input }))],
    [/(shared|starters|contracts)$/, contents.map((input) => ({ title: "New", ...input }))],
    [/(releases|items)$/, [{ title: "New", items: [other] }]],
    [/move$/, [{ parent: mine }, { parent: other }, { parent: mine, before: other }]],
    [
      /consequences$/,
      ["unpublish", "publish", "trash", "restore", "move", "restrict", "purge"].map((action) => ({
        action,
        ids: [other],
        parent: mine,
        rule: null,
      })),
    ],
    [/restrict$/, [{ rule: null }]],
    [/duplicate$/, [{ children: true }]],
    [/translate$/, [{ language: "de" }, { language: "fr" }]],
    [/(approve|send-back)$/, [{ version: 1, note: "Seen" }]],
    [/(threads|comments|:comment)$/, [{ text: "Why?" }]],
    [/threads\/:id$/, [{ resolved: false }]],
    [/presence$/, [{ client: "tab" }]],
    [/live$/, [{ client: "tab", caret: {}, texts: [] }]],
    [/schedule$/, [{ publishAt: "2999-01-01T00:00:00Z" }]],
    [/redirects$/, [{ from: "/old/", to: `page:${other}` }]],
    [/formats$/, mentions.map((block) => ({ block: { id: "b", ...block } }))],
    [/stamp$/, stamp.kinds.map((kind) => ({ kind, ids: [other] }))],
    [/:id(\/preview|\/restore)?$/, atVersion1([{}, ...contents])],
  ]
  return bodies.find(([pattern]) => pattern.test(path))?.[1] ?? [{}]
}

const PUBLIC_PATHS = ["/", "/news/", "/taken/", "/parent/", "/parent/mine/", "/parent/mine/linked/"]
const PUBLIC = ["/sitemap.xml", ...PUBLIC_PATHS, ...PUBLIC_PATHS.map((path) => `/_api/pages${path}`)]
const SEARCHES = [
  "pages",
  "links",
  "search",
  "shared",
  "starters",
  "media",
  "inbox",
  "trash",
  "collections/timesheets",
  "collections/submissions",
]

/** Each route with each id of its kind, and previews that name hidden things. Reads come first, while all is as planted. */
function everyCall(world: World) {
  const calls = routesIn(world).flatMap(({ method, path }) => {
    const ids = path.includes(":id") ? (world.ids[kindIn(path)] ?? ["none"]) : [""]
    return ids.map((id) => ({ method, path: filled(path, id), body: bodiesFor(path, id || world.mine, world.mine)[0] }))
  })
  const preview = `/admin/api/pages/${world.mine}/preview`
  for (const other of [world.draft, world.ids.contracts[0], world.ids.timesheets[0]]) {
    const bodies = bodiesFor("/pages/:id/preview", other, world.mine)
    calls.unshift(...bodies.map((body) => ({ method: "POST", path: preview, body })))
  }
  const order = ["GET", "POST", "PATCH", "DELETE"]
  return calls.sort((a, b) => order.indexOf(a.method) - order.indexOf(b.method))
}

describe.each(READERS)("$who never finds the marker", (reader) => {
  test("by searching, on the site, or at any route, though an admin finds it in every place", async () => {
    const world = await plant(reader)
    const calls = everyCall(world)
    let seenByAdmin = ""
    for (const { method, path } of calls) {
      const isList = method === "GET" && /api\/(pages|trash|jobs|collections\/\w+)$/.test(path)
      if (isList) seenByAdmin += await answerTo(world, world.tokens.admin, method, path)
    }
    const found = new Set(seenByAdmin.match(new RegExp(`(?<=${MARKER})[a-z]+`, "g")))
    expect([...found].sort()).toEqual(reader.hidden.toSorted())

    for (const list of SEARCHES) {
      for (const search of [MARKER, `/${MARKER}`, `/taken/${MARKER}`]) {
        const { body } = await world.api("GET", `/${list}?search=${search}`, undefined, { as: world.token })
        expect([body.items ?? [], body.total ?? 0], `${list} ${search}`).toEqual([[], 0])
      }
    }
    for (const path of PUBLIC) await expectNoMarker(world, "GET", path)
    for (const path of PUBLIC_PATHS)
      await expectNoMarker(world, "GET", `/admin/releases/${world.ids.releases[0]}/site${path}`)
    for (const { method, path, body } of calls) await expectNoMarker(world, method, path, body)
  })

  test("by naming hidden things in any sequence of calls", async () => {
    const world = await plant(reader)
    const { quoin, mine } = world
    const ids = [...new Set(Object.values(world.ids).flat().map(String))]
    const routes = routesIn(world)
    // Only a change that succeeds can prepare a leak, so most calls go to a page of the reader's own.
    const onPages = routes.filter(({ path }) => kindIn(path) === "pages")
    const saves = onPages.filter(({ method, path }) => method === "PATCH" || path.endsWith("preview"))
    const step = fc.record({
      route: fc.oneof(...[routes, onPages, saves].map((some) => fc.constantFrom(...some))),
      target: fc.option(fc.constantFrom(...ids), { freq: 2 }),
      other: fc.constantFrom(...ids),
      variant: fc.nat(100),
      parameter: fc.constantFrom("id", "parent", "search", "where.owner", "where.form"),
    })

    const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 12 }), async (steps) => {
      const own = await quoin.pages.create({ title: "Own", parent: mine })
      for (const { route, target, other, variant, parameter } of steps) {
        const bodies = bodiesFor(route.path, other, mine)
        const path = `${filled(route.path, target ?? own.id)}?${parameter}=${other}`
        // The next run needs this page as its parent.
        const removesMine = route.method === "DELETE" && target === mine
        if (!removesMine) await expectNoMarker(world, route.method, path, bodies[variant % bodies.length])
      }
      for (const view of ["", "/warnings", "/preview", "/translations", "/original"]) {
        await expectNoMarker(world, "GET", `/admin/api/pages/${own.id}${view}`)
      }
      await expectNoMarker(world, "GET", own.path)
      await expectNoMarker(world, "GET", `/_api/pages${own.path}`)
    })
    // The runs share one site, so a shorter sequence would not start from the same state.
    await fc.assert(property, { numRuns: 10, endOnFailure: true })
  })
})
