import fc from "fast-check"
import { expect, test } from "vitest"
import { parseJson, stringifyJson } from "./json.ts"
import { mapYielding } from "./yielding.ts"

test("in slices, JSON is written and read as it is at once", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.jsonValue(), { minLength: 1 }),
    fc.string({ unit: "binary" }),
    async (some, text) => {
      const block = { some, text, none: undefined }
      const count = 201 + Math.ceil(600_000 / JSON.stringify(block).length)
      const draft = { title: text, none: undefined, content: { main: Array(count).fill(block), side: [] } }
      const json = JSON.stringify(draft)
      expect((await stringifyJson(draft)) === json).toBe(true)
      expect(JSON.stringify(await parseJson(json)) === json).toBe(true)
    },
  )
  await fc.assert(property, { numRuns: 15 })
})

test.each(["__proto__", "\\u005f_proto__"])("the key %s stays a key, and what is cut off is refused", async (key) => {
  const json = `{"a":"${"x".repeat(600_000)}","${key}":{"b":1}}`
  expect(Object.keys(await parseJson(json))).toEqual(["a", "__proto__"])
  await expect(parseJson(json.slice(0, 600_005))).rejects.toThrow(SyntaxError)
})

test("long work lets timers and requests in", async () => {
  let hasTurned = false
  const seen = await mapYielding(Array(50), (_, index) => {
    if (index === 0) setTimeout(() => (hasTurned = true))
    for (const end = performance.now() + 1; performance.now() < end; );
    return hasTurned
  })
  expect([seen[0], seen.at(-1)]).toEqual([false, true])
})
