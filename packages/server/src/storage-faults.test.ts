import { expect, onTestFinished, test, vi } from "vitest"
import { quadrants } from "../../../test/support/pictures.ts"
import { KEYS, slowDown, startBucket } from "../../../test/support/s3.ts"
import { startSite } from "../../../test/support/site.ts"

const teaser = (id: string) => ({ main: [{ type: "teaser", data: { title: "T", image: { id } } }] })
const picture = (width: number) => quadrants(width, 60).jpeg().toBuffer()
const answer = (status: number, detail: string) => ({ status, body: { detail: expect.stringContaining(detail) } })

test("a bucket that says SlowDown, has no address or refuses access gives a 503 that does not name it", async () => {
  const bucket = await startBucket()
  const { upload, logs } = await startSite({ images: { s3: { bucket: bucket.url, ...KEYS } } })
  const send = () => upload("Notes", "a.txt", "/files")
  bucket.faults = Array(4).fill(slowDown)
  const answers = [await send()]

  const { fetch } = globalThis
  const cause = Object.assign(new Error("getaddrinfo ENOTFOUND"), { code: "ENOTFOUND", syscall: "getaddrinfo" })
  onTestFinished(() => void vi.unstubAllGlobals())
  vi.stubGlobal("fetch", (url, init) =>
    String(url).startsWith(bucket.url) ? Promise.reject(new TypeError("fetch failed", { cause })) : fetch(url, init),
  )
  answers.push(await send())
  vi.unstubAllGlobals()

  bucket.mayList = false
  answers.push(await send())
  const away = answer(503, "cannot be reached")
  expect(answers).toMatchObject([away, away, answer(503, "s3:ListBucket")])
  expect(JSON.stringify(answers)).not.toMatch(/127\.0|originals/)
  expect(JSON.stringify(logs)).toMatch(/answered 503.*ENOTFOUND.*answered 403/)
  bucket.mayList = true
  expect((await send()).status).toBe(201)
})

test("media that cannot be written give a 503, and no failure of theirs shows a path on the server", async () => {
  let code = ""
  const storage = (stock) => ({
    ...stock,
    write: (key, bytes) =>
      code
        ? Promise.reject(Object.assign(new Error(`${code}: mkdir '/srv/media'`), { code, syscall: "mkdir" }))
        : stock.write(key, bytes),
  })
  const { api, upload, create } = await startSite({ services: { storage } })
  const { id } = (await upload(await picture(90))).body
  const [other, readOnly] = [await picture(91), answer(503, "cannot write to its disk")]
  code = "EROFS"
  const page = await create({ content: teaser(id) })
  const publish = () => api("POST", `/pages/${page.id}/publish`)
  const answers = [await upload(other), await publish()]
  for (code of ["EACCES", "ENOTDIR"]) answers.push(await publish())
  expect(answers).toMatchObject([readOnly, readOnly, readOnly, answer(500, "The storage has failed (ENOTDIR)")])
  expect(JSON.stringify([page, answers])).not.toContain("/srv")
  code = ""
  expect((await publish()).status).toBe(200)
})
