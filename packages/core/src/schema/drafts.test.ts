import { Type } from "typebox"
import { expect, test } from "vitest"
import { compilePlugins, compileSchema } from "../compile.ts"
import { definePlugin } from "../index.ts"

const draft4 = { $schema: "http://json-schema.org/draft-04/schema#", id: "https://example.com/thing" }

test.each([
  [{ ...draft4, minimum: 1, exclusiveMinimum: true, maximum: 3, exclusiveMaximum: false }, 3, 1],
  [
    { $schema: "http://json-schema.org/draft-07/schema#", items: [{ type: "string" }], additionalItems: false },
    ["a"],
    ["a", "b"],
  ],
  [{ dependencies: { a: ["b"], c: { required: ["d"] } } }, { a: 1, b: 1 }, { a: 1, b: 1, c: 1 }],
  [{ definitions: { n: { id: "#n", type: "number" } }, properties: { id: { $ref: "#n" } } }, { id: 1 }, { id: "1" }],
  [{ items: [{ type: "number" }, { $ref: "#/items/0" }] }, [1, 2], [1, "2"]],
  [{ $id: "#/properties/a", const: { id: "x", items: [] } }, { id: "x", items: [] }, {}],
  [Type.Tuple([Type.String(), Type.Number()]), ["a", 1], ["a", "b"]],
  [{ multipleOf: 0.01 }, 19.99, 19.995],
])("%j takes %j and refuses %j", (schema, valid, invalid) => {
  const validate = compileSchema(schema)
  expect(validate(valid)).toEqual([])
  expect(validate(invalid)).not.toEqual([])
})

test("two plugins may use one $id", () => {
  const plugins = ["string", "number"].map((type) =>
    definePlugin({ type, schema: { $defs: { a: { $id: "a", type } }, $ref: "a" } }),
  )
  expect([...compilePlugins(plugins).values()].map((validate) => validate(1).length)).toEqual([1, 0])
})

test.each([
  [{ properties: { a: { $ref: "#/$defs/nope" } } }, "/properties/a/$ref"],
  [{ items: { pattern: "(" } }, "/items/pattern"],
  [{ required: "a" }, "/required"],
])("%j is reported with its plugin and the path %s", (schema, path) => {
  expect(() => compilePlugins([definePlugin({ type: "broken", schema })])).toThrow(
    `plugin "broken" is invalid at ${path}:`,
  )
})

test("a field that a condition requires is named as the form names it", () => {
  const validate = compileSchema({
    properties: { kind: {}, vat: { title: "VAT number", type: "string" } },
    if: { required: ["kind"] },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: { required: ["vat"] },
  })
  expect(validate({ kind: 1 })).toMatchObject([{ pointer: "/vat", detail: "Enter a VAT number" }])
})
