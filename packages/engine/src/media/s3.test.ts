import { existsSync } from "node:fs"
import { join } from "node:path"
import S3rver from "s3rver"
import { expect, onTestFinished, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { relay } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

async function onS3(folder = "") {
  const server = new S3rver({
    address: "127.0.0.1",
    port: 0,
    silent: true,
    directory: scratch(),
    configureBuckets: [{ name: "site" }],
  })
  const line = await relay((await server.run()).port)
  onTestFinished(async () => {
    line.cut()
    await server.close()
  })
  const bucket = `http://127.0.0.1:${line.port}/site`
  const s3 = { bucket: bucket + folder, publicUrl: bucket + folder, accessKeyId: "S3RVER", secretAccessKey: "S3RVER" }
  return { ...(await startSite({ images: { s3 } })), bucket, line, photo: await quadrants(90, 60).jpeg().toBuffer() }
}

const teaser = (id: string) => ({ main: [{ type: "teaser", data: { title: "T", image: { id } } }] })

test.each(["", "/a/folder"])(
  "in “%s”, pages name renditions at the public URL, originals come back whole, and deleting empties the bucket",
  async (folder) => {
    const { quoin, upload, publish, inside, visit, tokens, bucket, data, photo } = await onS3(folder)
    const { id } = (await upload(photo)).body
    const page = await publish({ content: teaser(id) })
    const [, url] = /<img src="(.*?)"/.exec(await inside("main", "/page/"))
    expect(url).toContain(`${bucket}${folder}/renditions/`)
    expect(Object.fromEntries((await fetch(url)).headers)).toMatchObject({
      "content-type": "image/jpeg",
      "cache-control": expect.stringContaining("immutable"),
    })
    const original = await visit(`/admin/api/media/${id}/original`, {
      headers: { authorization: `Bearer ${tokens.admin}` },
    })
    expect(Buffer.from(await original.arrayBuffer()).equals(photo)).toBe(true)
    expect(existsSync(join(data, "media"))).toBe(false)
    expect(await quoin.upkeep.pruneImages()).toEqual({ renditions: [], originals: [] })

    await quoin.pages.delete(page.id)
    await quoin.trash.purge(page.id)
    await quoin.media.delete(id)
    await expect.poll(async () => (await fetch(bucket)).text()).not.toContain("<Key>")
  },
)

test("while the storage is away, drafts save, uploads and publishing say why not, and then all goes on", async () => {
  const { api, upload, create, line, photo } = await onS3()
  const { id } = (await upload(photo)).body
  line.cut()
  const page = await create({ content: teaser(id) })
  const away = { status: 503, body: { detail: expect.stringContaining("cannot be reached") } }
  expect(await upload(photo)).toMatchObject(away)
  expect(await api("POST", `/pages/${page.id}/publish`)).toMatchObject(away)
  line.mend()
  expect((await api("POST", `/pages/${page.id}/publish`)).body.status).toBe("published")
})
