import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { definePlugin, link, translated } from "@quoin/core"
import { image } from "@quoin/images"
import { richText } from "@quoin/prose"
import { html, withRenderer } from "@quoin/render"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { config, startSite } from "../../../../test/support/site.ts"

const string = { type: "string" }
const secret = { type: "string", writeOnly: true }
const object = (properties: object, more = {}) => ({ type: "object", properties, ...more })
const list = (items: object) => ({ type: "array", items })
const account = object({ name: string, key: secret })
const ADA = { name: "Ada", key: "hush", stray: "hush" }
const when = (kind: string, then: object) => ({ if: { properties: { kind: { const: kind } } }, then })
const byKind = object({ kind: string, to: string }, when("mail", { properties: { to: { writeOnly: true } } }))
const variants = { oneOf: [object({ kind: { const: "a" }, to: secret }), object({ kind: { const: "b" }, to: string })] }

/** By the name of a field: its schema, what is stored, and what `/_api` shows. */
const FIELDS = {
  plain: [string, "a", "a"],
  writeOnly: [secret, "hush", undefined],
  writeOnlyGroup: [{ ...account, writeOnly: true }, ADA, undefined],
  nested: [object({ inner: account }), { inner: ADA, stray: "hush" }, { inner: { name: "Ada" } }],
  referred: [{ $ref: "#/$defs/account" }, ADA, { name: "Ada" }],
  referredSecret: [{ $ref: "#/$defs/secret" }, "hush", undefined],
  besideReference: [{ $ref: "#/$defs/account", writeOnly: true }, ADA, undefined],
  allOf: [
    { allOf: [object({ name: string, key: string }), object({ key: { writeOnly: true } })] },
    ADA,
    { name: "Ada" },
  ],
  allOfLists: [{ allOf: [list(object({ name: string, key: string })), list(account)] }, [ADA], [{ name: "Ada" }]],
  overruled: [{ allOf: [secret], writeOnly: false }, "hush", undefined],
  oneOfHidden: [variants, { kind: "a", to: "hush" }, { kind: "a" }],
  oneOfShown: [variants, { kind: "b", to: "x", stray: "hush" }, { kind: "b", to: "x" }],
  anyOfBoth: [{ anyOf: [object({ a: string }), object({ b: string })] }, { a: "a", b: "b" }, { a: "a", b: "b" }],
  anyOfSecret: [{ anyOf: [object({ name: string, key: string }), object({ key: secret })] }, ADA, { name: "Ada" }],
  conditionMet: [byKind, { kind: "mail", to: "hush" }, { kind: "mail" }],
  conditionUnmet: [byKind, { kind: "post", to: "x" }, { kind: "post", to: "x" }],
  leftByCondition: [object({ kind: string }, when("mail", account)), { kind: "post", ...ADA }, { kind: "post" }],
  onlyByCondition: [{ type: "object", ...when("mail", account) }, { kind: "post", ...ADA }, {}],
  dependent: [object({ name: string }, { dependentSchemas: { name: account } }), ADA, { name: "Ada" }],
  list: [list(account), [ADA, ADA], [{ name: "Ada" }, { name: "Ada" }]],
  listOfSecrets: [list(secret), ["hush"], []],
  tuple: [{ type: "array", prefixItems: [string, secret, string] }, ["a", "hush", "c", "hush"], ["a", null, "c"]],
  map: [{ type: "object", additionalProperties: account }, { ada: ADA }, { ada: { name: "Ada" } }],
  patterns: [
    object({ a: string, _b: string }, { patternProperties: { "^_": secret } }),
    { a: "a", _b: "hush" },
    { a: "a" },
  ],
  translated: [translated(account), { en: ADA, de: ADA }, { name: "Ada" }],
  translatedSecret: [translated(secret), { en: "hush" }, undefined],
  freeForm: [{ type: "object" }, { a: { b: [1, null] } }, { a: { b: [1, null] } }],
  anything: [{}, [{ a: false }], [{ a: false }]],
  open: [{ ...account, additionalProperties: true }, { key: "hush", more: { a: 0 } }, { more: { a: 0 } }],
  freeFormOrNull: [{ anyOf: [{ type: "object" }, { type: "null" }] }, { a: 1 }, { a: 1 }],
  fixed: [{ oneOf: [{ const: { a: 1 } }, { const: { a: 2 } }] }, { a: 2 }, { a: 2 }],
  nullable: [{ anyOf: [account, { type: "null" }] }, ADA, { name: "Ada" }],
  null: [{ anyOf: [account, { type: "null" }] }, null, null],
  nullableSecret: [{ anyOf: [secret, { type: "null" }] }, "hush", undefined],
  empty: [
    object({ a: string, b: { type: "number" }, c: { type: "boolean" } }),
    { a: "", b: 0, c: false },
    { a: "", b: 0, c: false },
  ],
  optional: [string, undefined, undefined],
  link: [link(), "https://example.com/", "https://example.com/"],
  richText: [richText(), "<p>Hello</p>", "<p>Hello</p>"],
}

const column = (index: number) => Object.fromEntries(Object.entries(FIELDS).map(([name, row]) => [name, row[index]]))
const schema = () => structuredClone({ ...object(column(0)), $defs: { account, secret } })
const STORED = { ...column(1), stray: "hush" }
const SHOWN = column(2)

async function start(schemaOf: () => object = schema) {
  const card = withRenderer(definePlugin({ type: "card", schema: schemaOf() }), ({ data }) => html`${data.writeOnly}`)
  const template = ({ page, regions }) => html`<h1>${page.fields.writeOnly}</h1><main>${regions.main}</main>`
  const site = await startSite({
    languages: ["en", "de"],
    plugins: [...config.plugins, card],
    pageTypes: [{ ...config.pageTypes[0], schema: schemaOf(), template }],
  })
  const json = async (path: string) => (await site.visit(`/_api/pages${path}`)).json()
  return { ...site, json }
}

const cards = [{ type: "card", data: STORED }]

test("/_api shows of a page's fields and of a block only what a schema names and does not mark writeOnly", async () => {
  const { publish, json } = await start()
  await publish({ fields: STORED, content: { main: cards } })
  const { fields, regions } = await json("/page/")
  expect(fields).toEqual(SHOWN)
  expect(regions.main[0].data).toEqual(SHOWN)
})

test("the same holds in shared blocks and in inherited regions", async () => {
  const { quoin, publish, json } = await start()
  const shared = await quoin.shared.create({ title: "Footer", content: { main: cards } })
  await quoin.shared.publish(shared.id)
  const parent = await publish({ title: "Parent", content: { sidebar: cards } })
  await publish({ parent: parent.id, content: { main: [{ type: "shared", data: { content: shared.id } }] } })
  const { regions } = await json("/parent/page/")
  expect(regions.main[0].data.content.blocks[0].data).toEqual(SHOWN)
  expect(regions.sidebar[0].data).toEqual(SHOWN)
})

test("templates and renderers get writeOnly values, before and after /_api has been asked", async () => {
  const { publish, json, visit } = await start()
  for (const title of ["A", "B"]) await publish({ title, fields: STORED, content: { main: cards } })
  const markupOf = async (path: string) => (await visit(path)).text()
  expect(await markupOf("/a/")).toBe("<h1>hush</h1><main>hush</main>")
  expect(JSON.stringify([await json("/a/"), await json("/b/")])).not.toContain("hush")
  expect(await markupOf("/b/")).toBe("<h1>hush</h1><main>hush</main>")
})

test("an image comes with its formats, and an empty one with its fallback", async () => {
  const picture = await quadrants(40, 20).png().toBuffer()
  const fallback = join(scratch(), "fallback.png")
  writeFileSync(fallback, picture)
  const formats = { small: ["default", ["thumbnail", [20, 20]]] }
  const { quoin, publish, json } = await start(() =>
    object({ own: image({ formats }), empty: image({ formats, fallback }) }),
  )
  const { id } = await quoin.media.addImage(picture, "photo.png")
  await publish({ content: { main: [{ type: "card", data: { own: { id, alt: "Colours" } } }] } })
  const small = { url: expect.stringContaining("/media/"), width: 20, height: 10 }
  expect((await json("/page/")).regions.main[0].data).toMatchObject({
    own: { id, alt: "Colours", small },
    empty: { small },
  })
})
