import { existsSync, readdirSync } from "node:fs"
import { join } from "node:path"
import sharp from "sharp"
import { expect, test } from "vitest"
import { corners, phonePhoto, quadrants, solid } from "../../../../test/support/pictures.ts"
import { startSite } from "../../../../test/support/site.ts"

const teaser = (image) => ({ content: { main: [{ type: "teaser", data: { title: "T", image } }] } })
const originals = (data) =>
  readdirSync(join(data, "media/originals"), { recursive: true }).filter((name) => name.length > 9)

test("an upload answers with the upright size and keeps its name; the type comes from the bytes", async () => {
  const { upload, api } = await startSite()
  const { status, body } = await upload(await phonePhoto(), "Ελλάδα 1.PNG")
  expect([status, body]).toMatchObject([201, { name: "Ελλάδα 1.PNG", width: 400, height: 200 }])
  expect((await api("GET", `/images/${body.id}`)).body).toEqual(body)
})

test("once a page is published its crop is there, upright and around the point of interest", async () => {
  const { upload, publish, inside, visit } = await startSite()
  const { id } = (await upload(await phonePhoto())).body
  const page = await publish(teaser({ id, ppoi: "0.9x0.5", alt: 'A "view"' }))
  expect(page.content.main[0].data.image.ppoi).toEqual([0.9, 0.5])
  const [, src] = /<img src="(.*?)" width="400" height="400" alt="A &quot;view&quot;"/.exec(
    await inside("main", page.path),
  )
  const response = await visit(src)
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "image/jpeg",
    "cache-control": "public, max-age=31536000, immutable",
  })
  expect(await corners(Buffer.from(await response.arrayBuffer()))).toBe("green green yellow yellow")
})

test("a bad upload names its cause and stores nothing", async () => {
  const { upload, api, data } = await startSite()
  const huge = await quadrants().png().toBuffer()
  const jpeg = await sharp(huge).jpeg().toBuffer()
  // The frame header of a JPEG holds its height and width.
  jpeg.writeUInt32BE(20_000 * 65_537, jpeg.indexOf(Buffer.from([0xff, 0xc0])) + 5)
  const multipart = { headers: { "content-type": "multipart/form-data; boundary=x" } }
  const answers = [
    [await upload("Not a picture", "notes.jpg"), 415, "not an image"],
    [await upload(huge.subarray(0, huge.length / 2)), 422, "damaged or incomplete"],
    [await upload(jpeg), 413, "400 megapixels"],
    [await upload(new Uint8Array(100_200_000)), 413, "100 MB"],
    [await api("POST", "/images", new FormData()), 422, "field “file”"],
    [await api("POST", "/images", {}), 415, "multipart/form-data"],
    [
      await api(
        "POST",
        "/images",
        '--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\ncut',
        multipart,
      ),
      400,
      "could not be read",
    ],
  ]
  for (const [answer, status, detail] of answers)
    expect(answer).toMatchObject({ status, body: { detail: expect.stringContaining(detail) } })
  expect(existsSync(join(data, "media"))).toBe(false)
})

test("an image cannot be deleted while a draft or a live page uses it", async () => {
  const { upload, publish, api } = await startSite()
  const { id } = (await upload(await phonePhoto())).body
  const page = await publish({ title: "Gallery", ...teaser({ id }) })
  await api("PATCH", `/pages/${page.id}`, { version: 1, content: {} })
  expect(await api("DELETE", `/images/${id}`)).toMatchObject({
    status: 409,
    body: { uses: [{ id: page.id, title: "Gallery", path: "/gallery/" }] },
  })
  await api("POST", `/pages/${page.id}/publish`)
  expect((await api("DELETE", `/images/${id}`)).status).toBe(204)
  expect((await api("DELETE", `/images/${id}`)).status).toBe(404)
})

test("the same bytes are stored once, and stay until their last item goes", async () => {
  const { upload, api, data } = await startSite()
  const [a, b] = [await upload(await phonePhoto()), await upload(await phonePhoto(), "photo.jpg", "/files")]
  await api("DELETE", `/images/${a.body.id}`)
  expect(originals(data)).toHaveLength(1)
  await api("DELETE", `/images/${b.body.id}`)
  await expect.poll(() => originals(data)).toHaveLength(0)
})

test("the library is searched, filtered by folder and kind, and paged", async () => {
  const { quoin, api, upload } = await startSite()
  const { id } = (await upload(await phonePhoto(), "Cafe\u0301.jpg", "/images?folder=Town")).body
  await api("PATCH", `/media/${id}`, { alt: "Tables in the sun" })
  for (let n = 0; n < 101; n++) await quoin.media.addFile(Buffer.from("Same"), `List ${n}.txt`)
  const list = async (query) => (await api("GET", `/media?${query}`)).body
  for (const query of ["search=CAFE", "search=sun+tab", "folder=Town", "kind=image"]) {
    expect(await list(query)).toMatchObject({ items: [{ name: "Café.jpg" }], folders: ["Town"] })
  }
  const first = await list("")
  expect(new Set([...first.items, ...(await list(`cursor=${first.next}`)).items].map(({ id }) => id)).size).toBe(102)
})

test("the library's text stands in for a missing one, and its point is where new uses start", async () => {
  const { upload, api, publish, inside } = await startSite()
  const { id } = (await upload(await phonePhoto())).body
  await api("PATCH", `/media/${id}`, { alt: "Default", ppoi: "0.1x0.2" })
  const main = [{ id }, { id, alt: "Own" }, { id, decorative: true }].flatMap((image) => teaser(image).content.main)
  expect((await publish({ content: { main } })).content.main[0].data.image.ppoi).toEqual([0.1, 0.2])
  const alts = async () => [...(await inside("main", "/page/")).matchAll(/alt="(.*?)"/g)].map(([, alt]) => alt)
  expect(await alts()).toEqual(["Default", "Own", ""])
  await api("PATCH", `/media/${id}`, { alt: "Better" })
  expect(await alts()).toEqual(["Better", "Own", ""])
})

test("replacing a file changes its URLs wherever it is used, and a bad one changes nothing", async () => {
  const { upload, publish, inside, visit, api } = await startSite()
  const { id } = (await upload(await phonePhoto())).body
  const page = await publish(teaser({ id }))
  const src = async () => /<img src="(.*?)"/.exec(await inside("main", "/page/"))[1]
  const before = await src()
  expect((await upload("Text", "a.jpg", `/media/${id}/replace`)).status).toBe(415)
  expect(await src()).toBe(before)
  await upload(await solid("#f00").png().toBuffer(), "red.png", `/media/${id}/replace`)
  expect(await src()).not.toBe(before)
  expect(await corners(Buffer.from(await (await visit(await src())).arrayBuffer()))).toBe("red red red red")
  expect((await api("GET", `/media/${id}/uses`)).body.items).toMatchObject([{ id: page.id }])
})

test("an original comes back byte for byte, and only to someone who is signed in", async () => {
  const { upload, visit, tokens } = await startSite()
  const bytes = await phonePhoto()
  const { id, hash } = (await upload(bytes)).body
  const path = `/admin/api/media/${id}/original`
  const response = await visit(path, { headers: { authorization: `Bearer ${tokens.author}` } })
  expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes)
  expect((await visit(path)).status).toBe(401)
  for (const guess of [`/media/${id}/${hash.slice(0, 12)}/a.jpg`, `/media/${hash}`]) {
    expect((await visit(guess)).status).toBe(404)
  }
})

test("a download is saved under its name, cannot run as part of the site, and survives being replaced", async () => {
  const { upload, publish, inside, visit, api } = await startSite()
  const { id } = (await upload("<script>alert(1)</script>", "Preisliste ü.html", "/files")).body
  await publish({ content: { main: [{ type: "download", data: { file: id } }] } })
  const [, url] = /<a href="(.*?)">Preisliste ü.html<\/a> <small>\(HTML, 1 kB\)/.exec(await inside("main", "/page/"))
  const response = await visit(url)
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "application/octet-stream",
    "content-disposition": expect.stringMatching(/^attachment; .*UTF-8''Preisliste%20%C3%BC.html$/),
    "content-security-policy": expect.stringContaining("sandbox"),
    "x-content-type-options": "nosniff",
  })
  expect(await response.text()).toBe("<script>alert(1)</script>")
  expect((await api("DELETE", `/media/${id}`)).status).toBe(409)
  await upload("New", "new.txt", `/media/${id}/replace`)
  expect(await (await visit(url, { redirect: "follow" })).text()).toBe("New")
})
