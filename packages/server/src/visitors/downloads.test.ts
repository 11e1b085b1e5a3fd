import { randomBytes } from "node:crypto"
import { rmSync } from "node:fs"
import { join } from "node:path"
import express from "express"
import { expect, test } from "vitest"
import { listening } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

const PDF = "%PDF-1.4 a stand-in"

async function start(config = {}) {
  const site = await startSite(config)
  async function add(bytes: string | Buffer, name: string) {
    const { id, hash } = await site.quoin.media.addFile(Buffer.from(bytes), name)
    return `/media/${id}/${hash.slice(0, 12)}/${encodeURIComponent(name)}`
  }
  return { ...site, add }
}

test("a download answers Range, If-Range and HEAD, by itself and under Express", async () => {
  const { quoin, url, add } = await start()
  const path = await add(PDF, "menu.pdf")
  const mounted = await listening(() => express().use("/site", quoin.site))
  for (const root of [url.slice(0, -1), `${mounted}/site`]) {
    async function get(headers: object, method = "GET") {
      const response = await fetch(root + path, { method, headers: { ...headers } })
      return [response.status, response.headers.get("content-range"), await response.text()]
    }
    const { headers } = await fetch(root + path, { method: "HEAD" })
    expect(Object.fromEntries(headers)).toMatchObject({
      "content-type": "application/pdf",
      "content-length": "19",
      "content-disposition": expect.stringMatching(/^inline; filename="?menu.pdf/),
      "accept-ranges": "bytes",
      "x-content-type-options": "nosniff",
    })
    const etag = headers.get("etag")
    const whole = [200, null, PDF]
    expect(await get({ range: "bytes=0-1" })).toEqual([206, "bytes 0-1/19", "%P"])
    expect(await get({ range: "bytes=0-1" }, "HEAD")).toEqual([206, "bytes 0-1/19", ""])
    expect(await get({ range: "bytes=17-" })).toEqual([206, "bytes 17-18/19", "in"])
    expect(await get({ range: "bytes=17-999" })).toEqual([206, "bytes 17-18/19", "in"])
    expect(await get({ range: "bytes=-2" })).toEqual([206, "bytes 17-18/19", "in"])
    expect(await get({ range: "bytes=-999" })).toEqual([206, "bytes 0-18/19", PDF])
    expect(await get({ range: "bytes=0-1,2-3" })).toEqual([206, "bytes 0-3/19", "%PDF"])
    expect(await get({ range: "bytes=19-" })).toEqual([416, "bytes */19", ""])
    expect(await get({ range: "bytes=0-1", "if-range": etag })).toEqual([206, "bytes 0-1/19", "%P"])
    for (const other of ['"other"', `W/${etag}`, new Date().toUTCString()]) {
      expect(await get({ range: "bytes=0-1", "if-range": other })).toEqual(whole)
    }
    for (const range of ["bytes=0-1,5-6", "lines=0-1", "bytes=a-b", "bytes"])
      expect(await get({ range })).toEqual(whole)
    expect(await get({ "if-none-match": etag })).toEqual([304, null, ""])
  }
})

test("PDFs, sounds and videos are shown with their type, and anything else is saved in a sandbox", async () => {
  const { add, visit } = await start()
  const sent = async (bytes: string, name: string) => {
    const { headers } = await visit(await add(Buffer.from(bytes, "latin1"), name))
    const isSandboxed = headers.get("content-security-policy").includes("sandbox")
    return [headers.get("content-type"), headers.get("content-disposition").split(";")[0], isSandboxed]
  }
  const shown = [
    [PDF, "Menü.PDF", "application/pdf"],
    [PDF, "Menu 2.1", "application/pdf"],
    ["ID3\x04", "song.mp3", "audio/mpeg"],
    ["ID3\x04", "Song", "audio/mpeg"],
    ["\0\0\0 ftypM4A ", "talk.m4a", "audio/mp4"],
    ["\0\0\0 ftypisom", "Film", "video/mp4"],
    ["\x1a\x45\xdf\xa3", "film.webm", "video/webm"],
    ["<script>alert(1)</script>", "page.pdf", "application/pdf"],
  ]
  for (const [bytes, name, type] of shown) expect(await sent(bytes, name), name).toEqual([type, "inline", false])
  const saved = [
    ["<script>alert(1)</script>%PDF-", "page.html"],
    ["<svg onload='alert(1)'/>", "film.mp4.svg"],
    ["alert(1)", "script.js"],
    ["\0\0\0 ftypheic", "Photo"],
    [PDF, "notes.txt"],
  ]
  for (const [bytes, name] of saved) {
    expect(await sent(bytes, name), name).toEqual(["application/octet-stream", "attachment", true])
  }
})

test("only the part that is asked for is read, and never the file as one piece", async () => {
  const calls = []
  const storage = (stock) => ({
    ...stock,
    read: (key) => calls.push("read") && stock.read(key),
    stream: Object.assign((key, range) => calls.push(range) && stock.stream(key, range), { takesRange: true }),
  })
  const { add, visit } = await start({ services: { storage } })
  const bytes = randomBytes(3e6)
  const response = await visit(await add(bytes, "film.mp4"), { headers: { range: "bytes=1000000-1999999" } })
  expect(bytes.subarray(1e6, 2e6).equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
  expect(calls).toEqual([{ start: 1e6, end: 1_999_999 }])
})

test("no cache keeps a refusal for good", async () => {
  const { add, visit, data } = await start()
  const path = await add(PDF, "menu.pdf")
  const beyond = await visit(path, { headers: { range: "bytes=99-" } })
  rmSync(join(data, "media", "originals"), { recursive: true })
  const missing = await visit(path)
  expect([beyond, missing].map(({ status, headers }) => [status, headers.get("cache-control")])).toEqual([
    [416, null],
    [404, null],
  ])
})
