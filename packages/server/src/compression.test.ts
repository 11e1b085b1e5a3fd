import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { brotliDecompressSync, gunzipSync } from "node:zlib"
import { expect, test } from "vitest"
import { scratch } from "../../../test/support/folders.ts"
import { startSite, text } from "../../../test/support/site.ts"
import { encodingFor } from "./compression.ts"

test.each([
  ["gzip, deflate, br, zstd", "br"],
  ["gzip", "gzip"],
  ["BR", "br"],
  ["*", "br"],
  ["br;q=0, *", "gzip"],
  ["br ; q=0.5, gzip;q=0.8", "gzip"],
  ["br;q=0.000, gzip;q=0", undefined],
  ["gzip;q=0.5, identity", undefined],
  ["br;q=much, x-brotli, zebra", undefined],
  ["", undefined],
])("Accept-Encoding: %s gets %s", (header, encoding) => {
  expect(encodingFor({ headers: { "accept-encoding": header } })).toBe(encoding)
})

test("pages, static files and the admin are the same in each encoding", async () => {
  const folder = join(scratch(), "static")
  const css = "p { color: red }\n".repeat(200)
  mkdirSync(folder)
  for (const name of ["site.css", ".hidden.css", "../outside.css"]) writeFileSync(join(folder, name), css)
  const { quoin, tokens, publish } = await startSite({ staticFolder: folder })
  await publish({ content: { main: [text("Größe ".repeat(500))] } })
  async function get(path: string, encoding: string, more = {}) {
    const sent = { authorization: `Bearer ${tokens.admin}`, "accept-encoding": encoding, ...more }
    const answer = await quoin.fetch(new Request(`http://example.com${path}`, { headers: sent }))
    const headers = Object.fromEntries(answer.headers)
    const bytes = Buffer.from(await answer.arrayBuffer())
    const decode = { br: brotliDecompressSync, gzip: gunzipSync }[headers["content-encoding"]]
    return { status: answer.status, headers, size: bytes.length, text: String(decode?.(bytes) ?? bytes) }
  }

  const script = /type="module" src="(.*?)"/.exec((await get("/admin/pages", "")).text)[1]
  for (const path of ["/page/", "/_api/pages/page/", "/static/site.css", "/admin/pages", script]) {
    const plain = await get(path, "identity")
    expect([plain.status, plain.headers["content-encoding"]], path).toEqual([200, undefined])
    expect(plain.headers.vary).toBe("Accept-Encoding")
    // Two wait for one copy, and the third finds it.
    const answers = [...(await Promise.all([get(path, "br"), get(path, "br")])), await get(path, "br, gzip")]
    answers.push(await get(path, "gzip"))
    expect(answers.map(({ headers }) => headers["content-encoding"])).toEqual(["br", "br", "br", "gzip"])
    for (const { headers, size, text } of answers) {
      const { vary, "content-type": type, "cache-control": control } = plain.headers
      expect(headers).toMatchObject({
        vary,
        "content-type": type,
        "cache-control": control,
        "content-length": `${size}`,
      })
      expect(text === plain.text, path).toBe(true)
      expect(size).toBeLessThan(plain.size)
    }
  }

  const { etag } = (await get("/page/", "br")).headers
  const unchanged = { status: 304, size: 0, headers: { etag, vary: "Accept-Encoding" } }
  expect(await get("/page/", "gzip", { "if-none-match": etag })).toMatchObject(unchanged)
  expect(await get("/page/", "gzip", { "if-none-match": "*" })).toMatchObject(unchanged)
  expect(await get("/static/site.css", "br", { range: "bytes=0-2" })).toMatchObject({ status: 206, text: "p {" })
  for (const name of [".hidden.css", "..%2Foutside.css"]) expect((await get(`/static/${name}`, "br")).status).toBe(404)
  writeFileSync(join(folder, "site.css"), `${css}a {}`)
  expect((await get("/static/site.css", "br")).text).toBe(`${css}a {}`)
})
