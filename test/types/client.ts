// What `quoin/client` infers from a configuration. It passes by compiling.
import {
  defineCollection,
  defineExtension,
  definePageType,
  definePlugin,
  defineSite,
  html,
  reference,
  richText,
  type SiteConfig,
  Type,
  translated,
  withRenderer,
} from "quoin"
import { type BlockOf, createClient } from "quoin/client"
import { formBuilder } from "quoin/forms/builder"
import * as stock from "quoin/plugins"

type Same<A, B> = [A, B] extends [B, A] ? true : false
const same = <A, B>(_: Same<A, B>) => {}

const pageTypes: SiteConfig["pageTypes"] = []
const note = definePlugin({
  type: "note",
  schema: Type.Object({ words: translated(richText()), level: Type.Integer(), more: Type.Array(reference()) }),
})
const events = defineCollection({
  name: "events",
  api: true,
  schema: Type.Object({ day: Type.String(), seats: Type.Integer(), about: richText() }),
  indexes: ["day", "seats"],
})
const staff = defineCollection({ name: "staff", schema: Type.Object({ pay: Type.Number() }) })
const talks = defineCollection({ name: "talks", api: true, schema: Type.Object({ room: Type.String() }) })
const agenda = defineExtension({
  name: "agenda",
  provides: { plugins: [definePlugin({ type: "agenda" })], collections: [talks] },
})
const layout = [stock.accordion(), stock.close(), stock.subpages()]

const config = defineSite({
  plugins: [
    stock.text(),
    stock.text({ type: "lead" }),
    stock.teaser(),
    stock.shared(),
    ...layout,
    withRenderer(note, ({ data, context }) => html`${data.words}${context.page.title}`),
  ],
  pageTypes,
  collections: [events, staff],
  extensions: [agenda, formBuilder()],
})

type Block = BlockOf<typeof config>
type Of<Name> = Extract<Block, { type: Name }>
same<
  Block["type"],
  "text" | "lead" | "teaser" | "shared" | "accordion" | "subpages" | "note" | "agenda" | "form" | "form-field"
>(true)
same<Of<"lead">["data"], { readonly text: string }>(true)
same<Of<"teaser">["data"]["image"]["shown"]["url"], string>(true)
same<Of<"note">["data"]["words"], string | undefined>(true)
same<Of<"note">["data"]["more"][number], { id: string; title: string; url: string | undefined } | null>(true)
same<Of<"accordion">["children"], readonly Block[]>(true)
same<NonNullable<Of<"shared">["data"]["content"]>["blocks"], readonly Block[]>(true)
// @ts-expect-error: only a section has children
same<Of<"text">["children"], readonly Block[]>(true)

const client = createClient<typeof config>({ url: "http://127.0.0.1/" })
const { items } = await client.entries("events", { where: { seats: { gte: 2 } }, sort: "-day" })
same<(typeof items)[number]["fields"], { day: string; seats: number; about: string }>(true)
await client.entry("talks", "id")
// @ts-expect-error: it has not opted in
await client.entries("staff")
// @ts-expect-error: no index
await client.entries("events", { where: { about: "x" } })
// @ts-expect-error: a number
await client.entries("events", { where: { seats: "many" } })
const { items: found } = await client.search("ibex", { language: "de" })
same<(typeof found)[number]["excerpt"], string>(true)
const preview = await client.preview("token")
if (preview?.kind === "entry" && preview.collection === "talks") preview.entry.fields.room.trim()

// A page's type tells its fields.
const offer = definePageType({
  key: "offer",
  regions: [{ key: "main" }],
  schema: Type.Object({ cents: Type.Integer(), terms: richText() }),
  template: ({ page }) => html`${page.fields.cents}`,
})
const shop = defineSite({
  plugins: [],
  pageTypes: [
    offer,
    definePageType({ key: "plain", regions: [{ key: "main" }], template: () => html`` }),
    { key: "inline", regions: [{ key: "main" }], template: ({ regions }) => regions.main },
  ],
})
const page = await createClient<typeof shop>({ url: "/" }).page("/")
same<NonNullable<typeof page>["type"], "offer" | "plain">(true)
if (page?.type === "offer") same<typeof page.fields, { cents: number; terms: string }>(true)
// @ts-expect-error: only an offer has it
if (page?.type === "plain") page.fields.terms.trim()
same<NonNullable<Awaited<ReturnType<typeof client.page>>>["type"], string>(true)

// Without a configuration, anything goes.
const loose = createClient({ url: "http://127.0.0.1/" })
await loose.entries("any", { where: { day: "x", seats: { gt: 1 } }, sort: "-day" })
same<BlockOf<unknown>["type"], string>(true)
same<BlockOf<SiteConfig>["type"], string>(true)

// What compiled before definitions had names in their types.
const plugins = [stock.text(), stock.close()]
plugins.push(stock.image(), note)
plugins.push(...[stock.quote, stock.button].map((make) => make()))
plugins.push(stock.snippet<unknown>({}, { type: "banner" }))
const extensions = [agenda]
extensions.push(formBuilder(), { name: "plain", provides: {} })
let one = definePlugin({ type: "one" })
one = definePlugin({ type: "other", sections: 1 })
let site = defineSite({ plugins: [one], pageTypes })
site = defineSite({ ...config, plugins: [...config.plugins, ...plugins], extensions })
site = { plugins, pageTypes }
definePlugin<typeof note.schema>({ type: "explicit", schema: note.schema, sections: 1 })
// @ts-expect-error: misspelt settings are still caught
defineSite({ ...site, staticDir: "static" })
// @ts-expect-error: and so are misspelt options
definePlugin({ type: "one", titel: "One" })
// @ts-expect-error: and categories
defineExtension({ name: "one", provides: { plugin: [] } })
