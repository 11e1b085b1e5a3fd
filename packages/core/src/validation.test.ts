import { Type } from "typebox"
import { describe, expect, test } from "vitest"
import { model, plugins } from "../../../test/support/model.ts"
import { content } from "../../../test/support/outline.ts"
import { compilePlugins, compileSchema, validatorsModule } from "./compile.ts"
import { inEnglish, msg, term } from "./i18n.ts"
import { createModel, definePlugin, hideBlocks, loadValidators, validateContent } from "./index.ts"

const one = (property, value, name = "title") =>
  compileSchema({ type: "object", required: [name], properties: { [name]: property } })(
    value === undefined ? {} : { [name]: value },
  )

const shapes = {
  oneOf: [
    { type: "object", required: ["radius"], properties: { kind: { const: "circle" } } },
    { type: "object", required: ["side"], properties: { kind: { const: "square" } } },
  ],
}

describe("messages", () => {
  test.each([
    [{ type: "string" }, undefined, "Enter a title"],
    [{ type: "string", minLength: 1 }, "", "Enter a title"],
    [{ type: "string", title: "Email address" }, undefined, "Enter an email address"],
    [{ type: "string", title: "Opening hours" }, undefined, "Enter the opening hours"],
    [{ type: "string", title: "URL" }, undefined, "Enter a URL"],
    [{ format: "image", title: "Image" }, undefined, "Choose an image"],
    [{ type: "string", maxLength: 3 }, "four", "Enter at most 3 characters"],
    [{ type: "integer" }, 1.5, "Enter a whole number"],
    [{ type: ["number", "null"] }, "x", "Enter a number"],
    [{ minimum: 2 }, 1, "Enter 2 or more"],
    [{ format: "email" }, "nope", "Enter an email address, such as name@example.com"],
    [
      { format: "link" },
      " java\nscript:alert(1)",
      "Enter a web address, a path such as /about/, or a mailto: or tel: link",
    ],
    [{ enum: ["s", "m"] }, "x", "Choose one of: s, m"],
    [
      {
        anyOf: [
          { const: "s", title: "Small" },
          { const: "m", title: "Medium" },
        ],
      },
      "x",
      "Choose one of: Small, Medium",
    ],
    [{ anyOf: [{ type: "string", minLength: 3 }, { type: "null" }] }, "x", "Enter at least 3 characters"],
    [{ minItems: 1 }, [], "Add at least 1 item"],
    [{ pattern: "^\\d{5}$", messages: { pattern: "Enter five digits" } }, "x", "Enter five digits"],
  ])("%j with %j says: %s", (property, value, detail) => {
    const problems = one(property, value)
    expect(problems).toMatchObject([{ pointer: "/title", detail }])
    expect(inEnglish(problems[0].i18n ?? detail)).toBe(detail)
  })

  test("a choice reports the branch that was meant", () => {
    expect(one(shapes, { kind: "square" })).toMatchObject([{ pointer: "/title/side", detail: "Enter a side" }])
  })

  test("pointers are escaped, and the prototype does not fill in a field", () => {
    expect(one({}, undefined, "a/b~")[0].pointer).toBe("/a~1b~0")
    expect(one({}, undefined, "constructor")).toHaveLength(1)
  })
})

describe("content", () => {
  const card = definePlugin({
    type: "text",
    schema: Type.Object({
      title: Type.String({ minLength: 1 }),
      links: Type.Optional(Type.Array(Type.Object({ url: Type.String({ format: "link" }) }), { uniqueItems: true })),
      size: Type.Optional(Type.Enum([{ w: 1 }, "auto"])),
    }),
  })
  const validators = compilePlugins([card])
  const details = (content, within = model) =>
    validateContent(within, content, new Map()).map((p) => `${p.pointer} ${p.detail}`)

  test("every problem comes with its pointer, block and field", () => {
    const blocks = [...content("n:note").main, { id: "a", type: "text", data: { links: [{ url: "/" }, {}] } }]
    expect(validateContent(model, { sidebar: blocks }, validators)).toMatchObject([
      {
        pointer: "/sidebar/1/data/title",
        detail: "Enter a title",
        i18n: msg`Enter a ${term("title")}`,
        region: "sidebar",
        block: "a",
        field: "/title",
      },
      {
        pointer: "/sidebar/1/data/links/1/url",
        detail: "Enter a URL",
        region: "sidebar",
        block: "a",
        field: "/links/1/url",
      },
    ])
  })

  test("what visitors never see has no problems", () => {
    const hidden = hideBlocks(model, content("P:pair( a ) Q:pair( ) x:gone"), ["P", "Q"], true)
    expect(validateContent(model, { ...hidden, old: content("b").main }, validators)).toEqual([])
  })

  test("placement rules are problems too", () => {
    expect(details(content("P:pair( ) o:once | w:wide p:once"))).toEqual([
      "/main/0 “Pair” needs at least 1 block",
      "/sidebar/0 “Wide” is not allowed in “Sidebar”",
      "/sidebar/1 A page can hold at most 1 “Once” block",
    ])
  })

  test("a region has its own list and counts, and an inheriting one may stay empty", () => {
    const strict = createModel(
      [...plugins, definePlugin({ type: "intro", min: 1 })],
      [
        { key: "main", allow: ["text", "section"], max: 1 },
        { key: "sidebar", min: 2, inherited: true },
      ],
    )
    expect(details(content("S( n:note a ) b"), strict)).toEqual([
      "/main/1 “Note” is not allowed in “Main”",
      "/main “Main” can hold at most 1 block",
      " A page needs at least 1 “Intro” block",
    ])
    expect(details(content("a | i:intro"), strict)).toEqual(["/sidebar “Sidebar” needs at least 2 blocks"])
  })

  test("sections nest 32 deep", () => {
    const nested = (depth) => content(Array.from({ length: depth }, (_, i) => `S${i}(`).join(" "))
    expect(details(nested(32))).toEqual([])
    expect(details(nested(33))).toEqual(["/main/32 Sections can be nested 32 deep at most"])
  })

  test("precompiled validators give the same verdict in the same words", async () => {
    const module = await import(`data:text/javascript,${encodeURIComponent(validatorsModule([card]))}`)
    const loaded = loadValidators([card], module.default).get("text")
    const data = { title: "", size: 1, links: [{ url: "javascript:" }, { url: "javascript:" }] }
    expect(loaded(data)).toHaveLength(5)
    expect(loaded(data)).toEqual(validators.get("text")(data))
  })

  test("an invalid schema is reported with its plugin and path", () => {
    const broken = definePlugin({ type: "broken", schema: { properties: { a: { type: "text" } } } })
    expect(() => compilePlugins([broken])).toThrow('The schema of plugin "broken" is invalid at /properties/a/type')
  })
})
