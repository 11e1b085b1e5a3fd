import { fullFormats } from "ajv-formats/dist/formats.js"
import fc from "fast-check"
import { expect, onTestFinished, test, vi } from "vitest"
import { compileSchema, validatorsModule } from "./compile.ts"
import { formats } from "./formats.ts"
import { TIDY } from "./links.ts"
import { loadValidators } from "./precompiled.ts"
import { matches } from "./schema/references.ts"

test.each([
  ["email", "a@example.co", 254],
  ["url", "https://example.com/", 8192],
  ["uri", "data:,", 1_000_000],
  ["uri-reference", "/", 1_000_000],
])("the format %s takes %s and more, up to %d characters", (format, start, limit) => {
  const validate = compileSchema({ type: "string", format })
  expect(validate(start.padEnd(limit, "a"))).toEqual([])
  expect(validate(start.padEnd(limit + 1, "a"))).toHaveLength(1)
})

test("the format url gives the verdicts of Ajv's own expression", () => {
  const piece = fc.constantFrom("a", "example.com", "8.8.8.8", ":", ":80", "@", "/", " ", "ü")
  const address = fc.array(piece, { maxLength: 6 }).map((pieces) => `https://${pieces.join("")}`)
  const agrees = (url: string) => formats.url(url) === (fullFormats.url as RegExp).test(url)
  fc.assert(fc.property(address, agrees), { numRuns: 2000 })
})

test("an address that is too long for a server is not encoded", () => {
  const long = "https://example.com/ü".padEnd(8193, "a")
  expect([TIDY.url("https://example.com/ü"), TIDY.url(long)]).toEqual(["https://example.com/%C3%BC", long])
})

const CODE = { type: "string", pattern: "^a+$", maxLength: 3 }

/** Collects the texts that the pattern of `CODE` is tried on. */
function watchPattern(): string[] {
  const tried: string[] = []
  const original = RegExp.prototype.test
  const spy = vi.spyOn(RegExp.prototype, "test").mockImplementation(function (this: RegExp, text) {
    if (this.source === CODE.pattern) tried.push(text)
    return original.call(this, text)
  })
  onTestFinished(() => spy.mockRestore())
  return tried
}

async function precompiled(schema) {
  const plugins = [{ type: "code", schema }]
  const module = await import(`data:text/javascript,${encodeURIComponent(validatorsModule(plugins))}`)
  return loadValidators(plugins, module.default).get("code")
}

test.each([
  ["compiled", compileSchema],
  ["precompiled", precompiled],
])("a %s pattern is not tried on a text over its maxLength", async (_, compile) => {
  const validate = await compile(CODE)
  const tried = watchPattern()
  const details = ["aaa", "😀😀😀", "bbbb"].map((text) => validate(text).map(({ detail }) => detail))
  expect(details).toEqual([[], ["This is not in the expected format"], ["Enter at most 3 characters"]])
  expect(tried).toEqual(["aaa", "😀😀😀"])
})

test("a pattern that is not tried leaves the verdict of a negation as it is", () => {
  const validate = compileSchema({ not: CODE })
  expect(["aaa", "bbb", "aaaa"].map((text) => validate(text).length)).toEqual([1, 0, 0])
})

test("a condition does not try a pattern on a text over its maxLength, even behind a reference", () => {
  const root = { $defs: { code: CODE }, if: { properties: { code: { $ref: "#/$defs/code" } } } }
  const tried = watchPattern()
  expect(["aaa", "bbb", "aaaa"].map((code) => matches(root.if, { code }, root))).toEqual([true, false, false])
  expect(tried).toEqual(["aaa", "bbb"])
})

test("a condition asks of a url what validators do: a domain, and no great length", () => {
  const schema = { format: "url" }
  const urls = ["https://example.com/", "https://example.com/".padEnd(8193, "a"), "https://example"]
  expect(urls.map((url) => matches(schema, url, schema))).toEqual([true, false, false])
})
