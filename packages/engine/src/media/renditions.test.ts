import { readdirSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { definePlugin } from "@quoin/core"
import { fileStorage, image } from "@quoin/images"
import { img, withRenderer } from "@quoin/render"
import sharp from "sharp"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { corners, phonePhoto, quadrants, solid } from "../../../../test/support/pictures.ts"
import { startSite } from "../../../../test/support/site.ts"

const photo = (formats, options = {}) => {
  const schema = Type.Object({ image: Type.Optional(image({ formats, ...options })) })
  return withRenderer(definePlugin({ type: "photo", schema }), ({ data }) => img(data.image?.shown))
}
const square = (size) => ({ shown: [["crop", [size, size]]] })
const showing = (id, more = {}) => ({ content: { main: [{ type: "photo", data: { image: { id, ...more } } }] } })
const filesIn = (data) =>
  readdirSync(join(data, "media/renditions"), { recursive: true }).filter((name) => name.includes("."))

/** A storage that notes every call, and can hold up the writing of renditions. */
function watchedStorage() {
  const real = fileStorage(scratch())
  const watched = { calls: [], gate: undefined }
  const wrap = (name) => (key, bytes) => {
    watched.calls.push(`${name} ${key}`)
    const waits = name === "write" && key.startsWith("renditions") && watched.gate
    return waits ? watched.gate.then(() => real.write(key, bytes)) : real[name](key, bytes)
  }
  return Object.assign(watched, { storage: Object.fromEntries(Object.keys(real).map((name) => [name, wrap(name)])) })
}

async function shown({ inside, visit }, path = "/page/") {
  const response = await visit(/<img src="(.*?)"/.exec(await inside("main", path))[1])
  expect(response.status).toBe(200)
  return Buffer.from(await response.arrayBuffer())
}

test("saving does not wait for renditions, publishing does, each is made once, and rendering touches no storage", async () => {
  const watched = watchedStorage()
  const { upload, create, api, inside, visit } = await startSite({ services: { storage: () => watched.storage } })
  const { id } = (await upload(await phonePhoto(2000, 1000))).body
  let open: () => void
  watched.gate = new Promise((resolve) => (open = resolve))
  const page = await create({ content: { main: [{ type: "image", data: { image: { id } } }] } })
  await expect.poll(() => watched.calls.join()).toContain("write renditions")
  const publishing = api("POST", `/pages/${page.id}/publish`)
  expect((await api("GET", `/pages/${page.id}`)).body.status).toBe("draft")
  expect((await visit("/page/")).status).toBe(404)
  open()
  expect((await publishing).status).toBe(200)

  const written = watched.calls.filter((call) => call.startsWith("write renditions"))
  expect([written.length, new Set(written).size]).toEqual([6, 6])
  const [calls, counters] = [watched.calls.length, sharp.counters()]
  const markup = await inside("main", "/page/")
  expect([watched.calls.length, sharp.counters()]).toEqual([calls, counters])
  expect(markup).toMatch(
    /<picture><source type="image\/webp" srcset="\S+ 400w, \S+ 800w, \S+ 1600w".* width="800" height="400".*background-color: #/,
  )
  for (const [name] of markup.matchAll(/[\da-f]{32}\.\w+/g)) expect(written.join()).toContain(name)
})

test("a format may be a function of the image and the block, and settings override a field's formats", async () => {
  const formats = {
    shown: ({ image, block }) => ({ processors: [["crop", [block.data.image.size, image.height / 10]]], type: "webp" }),
  }
  const site = await startSite({ plugins: [photo(formats)] })
  const { id } = (await site.upload(await phonePhoto())).body
  const { content } = await site.publish(showing(id, { size: 30 }))
  expect(await sharp(await shown(site)).metadata()).toMatchObject({ format: "webp", width: 30, height: 20 })
  const answer = await site.api("POST", "/formats", { block: content.main[0] })
  expect(answer.body).toEqual({ "/image": { shown: [["crop", [30, 20]]] } })
  await site.quoin.close()

  const settings = { plugins: [photo(formats)], images: { formats: { "photo.image": square(50) } } }
  const next = await startSite(settings, { data: site.data })
  expect(await sharp(await shown(next)).metadata()).toMatchObject({ format: "jpeg", width: 50 })
})

test("a mistake in the image settings is found at start-up", async () => {
  await expect(startSite({ images: { formats: { "teaser.photo": {} } } })).rejects.toThrow(
    /"teaser.photo".*teaser.image/,
  )
  await expect(startSite({ plugins: [photo({ shown: ["sepia"] })] })).rejects.toThrow(
    /"shown" of the image field "photo.image".*sepia/,
  )
  await expect(startSite({ plugins: [photo({}, { fallback: "nope.jpg" })] })).rejects.toThrow(
    /nope.jpg as the fallback of "photo.image"/,
  )
})

test("a fallback shows while a field is empty or its image is gone, and its path stays on the server", async () => {
  const fallback = join(scratch(), "fallback.png")
  await solid("#00f").png().toFile(fallback)
  const site = await startSite({ plugins: [photo(square(20), { fallback: new URL(`file://${fallback}`) })] })
  const { id } = await site.publish({ content: { main: [{ type: "photo" }] } })
  await site.publish({ title: "Gone", ...showing("gone") })
  for (const path of ["/page/", "/gone/"]) expect(await corners(await shown(site, path))).toBe("blue blue blue blue")
  expect(await site.quoin.upkeep.pruneImages()).toEqual({ renditions: [], originals: [] })
  const screen = await site.visit(`/admin/pages/${id}`, { headers: { authorization: `Bearer ${site.tokens.admin}` } })
  expect(await screen.text()).not.toContain("fallback.png")
})

test("after a change of formats the server catches up, and any process serves the new ones meanwhile", async () => {
  const old = await startSite({ plugins: [photo(square(20))] })
  await old.publish(showing((await old.upload(await phonePhoto())).body.id))
  await old.quoin.close()
  const start = (size, background) => startSite({ plugins: [photo(square(size))] }, { data: old.data, background })

  const [rendering, serving] = [await start(30, false), await start(30, false)]
  expect(filesIn(old.data)).toHaveLength(1)
  expect((await sharp(await shown({ ...rendering, visit: serving.visit })).metadata()).width).toBe(30)
  const invented = filesIn(old.data)[0]
    .split("/")
    .at(-1)
    .replace(/.{8}\./, "00000000.")
  expect([(await serving.visit(`/media/${invented}`)).status, filesIn(old.data).length]).toEqual([404, 2])

  await start(40, true)
  await expect.poll(() => filesIn(old.data)).toHaveLength(3)
})

test("processing fills gaps, can be narrowed, forced and interrupted, and reports a bad file without stopping", async () => {
  const { quoin, upload, publish, api, data } = await startSite({ plugins: [photo({ ...square(20), other: [] })] })
  const [good, bad] = [
    (await upload(await phonePhoto())).body,
    (await upload(await quadrants().png().toBuffer(), "bad.png")).body,
  ]
  const page = await publish({ title: "Bad", ...showing(bad.id) })
  for (const title of ["Good", "Also good"]) await publish({ title, ...showing(good.id) })
  const process = (options?) => quoin.upkeep.processImages(options)
  expect(await process()).toEqual({ made: 0, failures: [], interrupted: false })
  expect((await process({ force: true, only: "photo.image.shown" })).made).toBe(2)
  await expect(process({ only: "phot" })).rejects.toThrow("There are: photo.image.shown")

  rmSync(join(data, "media/renditions"), { recursive: true })
  writeFileSync(join(data, "media/originals", bad.hash.slice(0, 2), bad.hash), "Rot")
  expect(await process()).toMatchObject({ made: 2, failures: [expect.stringMatching(/^“Bad”: The image “bad.png”/)] })
  expect((await api("POST", `/pages/${page.id}/publish`)).body.detail).toContain("“bad.png” could not be prepared")

  const [stop, seen] = [new AbortController(), []]
  const onProgress = (...progress) => seen.push(progress) && stop.abort()
  expect([(await process({ signal: stop.signal, onProgress })).interrupted, seen]).toEqual([true, [[1, 3]]])
})

test("pruning removes only what no draft, live page or revision uses", async () => {
  const site = await startSite({ plugins: [photo(square(20))] })
  const { quoin, upload, publish, republish, edit, data } = site
  const { id } = (await upload(await phonePhoto())).body
  const page = await publish(showing(id, { ppoi: [0.1, 0] }))
  await republish(page.id, showing(id, { ppoi: [0.2, 0] }))
  for (const x of [0.3, 0.4]) await edit(page.id, showing(id, { ppoi: [x, 0] }))
  await site.api("GET", `/media/${id}/preview`)
  const replaced = (await upload("Old", "a.txt", "/files")).body
  await upload("New", "a.txt", `/media/${replaced.id}/replace`)
  // As a release that kept no versions would have left it.
  await quoin.db().deleteFrom("media_versions").execute()
  await expect.poll(() => filesIn(data)).toHaveLength(5)

  const report = await quoin.upkeep.pruneImages({ dryRun: true })
  expect([report, filesIn(data).length]).toEqual([{ renditions: [expect.any(String)], originals: [replaced.hash] }, 5])
  expect([await quoin.upkeep.pruneImages(), filesIn(data).length]).toEqual([report, 4])
  await quoin.pages.restore(page.id, { version: 1 })
  expect((await quoin.upkeep.processImages()).made).toBe(0)
})
