import { definePlugin, link, reference, translated } from "@quoin/core"
import { formBuilder } from "@quoin/forms/builder"
import { file, image } from "@quoin/images"
import * as stock from "@quoin/plugins"
import { richText } from "@quoin/prose"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { describe, misspellingsIn } from "./misspellings.ts"

const found = (config: object) => misspellingsIn(config).map(({ path, word, nearest }) => `${path} ${word} ${nearest}`)
const withField = (field: object, site = {}) =>
  found({ ...site, plugins: [definePlugin({ type: "a", schema: Type.Object({ b: field }) })] }).map((line) =>
    line.replace("plugins[a].schema.properties.", ""),
  )

test("what Quoin brings along has no unknown word", () => {
  const plugins = Object.values(stock)
    .filter((make) => typeof make === "function" && !make.length)
    .map((make) => make())
    .filter((plugin) => plugin?.schema)
  expect(plugins.length).toBeGreaterThan(12)
  expect(found({ plugins, extensions: [formBuilder()] })).toEqual([])
  const fields = [link(), reference(), file(), image({ formats: {}, fallback: "a.png" }), translated(richText())]
  expect(fields.flatMap((field) => withField(field))).toEqual([])
})

test("a setting is named at any depth, with the nearest right one", () => {
  expect(
    found({
      staticDir: "static",
      cache: { megabyte: 1 },
      signIn: { providers: [{ key: "work", clientID: "" }] },
      plugins: [{ type: "note", lable: "", icon: "megafone", children: { alow: [] }, rendering: { subRegion: "" } }],
      pageTypes: [{ key: "wide", templates: "", regions: [{ key: "main", inherit: true }] }],
      collections: [{ name: "news", indices: [], access: { raed: "admin" } }],
      applications: [{ key: "shop", routes: { list: { veiw: "" } } }],
      extensions: [{ name: "mine", provides: { event: {}, events: { publish: "" }, commands: { go: { rnu: "" } } } }],
    }),
  ).toEqual([
    " staticDir staticFolder",
    "cache megabyte megabytes",
    "signIn.providers[work] clientID clientId",
    "plugins[note] lable label",
    "plugins[note].icon megafone megaphone",
    "plugins[note].children alow allow",
    "plugins[note].rendering subRegion subregion",
    "pageTypes[wide] templates template",
    "pageTypes[wide].regions[main] inherit inherited",
    "collections[news] indices indexes",
    "collections[news].access raed read",
    "applications[shop].routes.list veiw view",
    "extensions[mine].provides event events",
    "extensions[mine].provides.events publish published",
    "extensions[mine].provides.commands.go rnu run",
  ])
})

test.each([
  [Type.String({ minLenght: 1 }), "b minLenght minLength"],
  [Type.String({ format: "mulitline" }), "b.format mulitline multiline"],
  [Type.String({ format: "datetime" }), "b.format datetime date-time"],
  [Type.String({ ui: { placeHolder: "" } }), "b.ui placeHolder placeholder"],
  [Type.String({ messages: { patern: "" } }), "b.messages patern pattern"],
  [Type.Array(Type.Union([Type.Null(), Type.Number({ maximun: 1 })])), "b.items.anyOf[1] maximun maximum"],
  [richText({ heading: [2] }), "b.prose heading headings"],
  [image({ formats: {}, fallbak: "" }), "b fallbak fallback"],
  [translated(Type.String({ maxLenght: 1 })), "b.translated.field maxLenght maxLength"],
  [Type.String({ shiny: true }), "b shiny undefined"],
])("a slip in a schema is named once: %#", (field, line) => {
  expect(withField(field)).toEqual([line])
})

test("names that are the site's to choose pass", () => {
  expect(withField(Type.Object({ minLenght: Type.String({ default: { tpye: 1 }, "x-note": 1 }) }))).toEqual([])
  const extensions = [{ name: "a", categories: ["badges"], provides: { badges: {}, widgets: { stars: "" } } }]
  expect(withField(Type.Number({ format: "stars", shape: "heart" }), { extensions })).toEqual([])
  expect(withField(Type.Number({ format: "star" }), { extensions })).toEqual(["b.format star stars"])
  expect(found({ plugins: ["heading-1", "grid-2x2", "MapPin"].map((icon) => ({ icon })) })).toEqual([])
})

test("a configuration that is no use at all is left to the start, which refuses it", () => {
  expect(found({ plugins: [null, () => {}], pageTypes: 1, extensions: [undefined], cache: "yes" })).toEqual([])
})

test("the message says what, where and what was meant", () => {
  expect(misspellingsIn({ staticDir: "" }).map(describe)).toEqual([
    'Unknown setting "staticDir" in the site. Did you mean "staticFolder"?',
  ])
})

test("a label names fields of its schema", () => {
  const schema = Type.Object({ title: Type.String(), image: image({ formats: {} }) })
  expect(
    found({
      plugins: [
        { type: "card", label: "{titel}: {image.alt}", schema },
        { type: "open", label: "{other}", schema: { ...schema, allOf: [Type.Object({ other: Type.String() })] } },
      ],
      collections: [{ name: "news", label: "{imgae.alt}", schema }],
    }),
  ).toEqual(["plugins[card].label titel title", "collections[news].label imgae image"])
})
