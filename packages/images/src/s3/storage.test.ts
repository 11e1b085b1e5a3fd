import { randomBytes } from "node:crypto"
import { once } from "node:events"
import { buffer } from "node:stream/consumers"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { KEYS, slowDown, startBucket } from "../../../../test/support/s3.ts"
import { fileStorage, ImagePipeline, s3Storage } from "../index.ts"

const BYTES = randomBytes(200_000)
const reset = (response) => response.socket.resetAndDestroy()
const breakOff = (response) =>
  response.writeHead(200, { "content-length": BYTES.length }).write(BYTES.subarray(0, 70_000), () => response.destroy())

async function listed(storage, folder) {
  const keys = []
  for await (const key of storage.list(folder)) keys.push(key)
  return keys
}

async function withObject(options = KEYS) {
  const bucket = await startBucket()
  bucket.objects.set("a", BYTES)
  return { bucket, storage: s3Storage({ bucket: bucket.url, ...options }) }
}

test.each([
  [false, ""],
  [true, ""],
  [false, "/sites/R&D café/"],
  [true, "/media"],
  [true, "/site/originals"],
])("a bucket (in the host: %s) with the folder “%s” lists its own keys, page by page", async (inHost, folder) => {
  const bucket = await startBucket({ inHost })
  const storage = s3Storage({ bucket: bucket.url + folder, ...KEYS })
  const keys = [..."abcde"].map((name) => `originals/${name}/${name}`)
  for (const key of [...keys, "originals/", "masters/a"]) await storage.write(key, Buffer.alloc(0))
  if (folder) bucket.objects.set("originals/foreign", BYTES).set(`${folder.split("/")[1]}/`, Buffer.alloc(0))
  expect(await listed(storage, "originals")).toEqual(keys)
  for await (const key of storage.list("originals")) await storage.delete(key)
  expect([await listed(storage, "originals"), await listed(storage, "masters")]).toEqual([[], ["masters/a"]])
})

test("a 403 names the permissions, and is not taken for a missing file", async () => {
  const { bucket, storage } = await withObject()
  expect([await storage.has("b"), await storage.read("b"), await storage.stream("b")]).toEqual([
    false,
    undefined,
    undefined,
  ])
  bucket.mayList = false
  for (const ask of [() => storage.has("b"), () => storage.read("b"), () => listed(storage, "originals")])
    await expect(ask()).rejects.toThrow(/403.*s3:GetObject.*s3:ListBucket/)
})

test("a wrong region, a wrong bucket and what is no URL are named", async () => {
  const { bucket, storage } = await withObject()
  bucket.faults = [(response) => response.writeHead(301, { "x-amz-bucket-region": "eu-west-1" }).end()]
  await expect(storage.write("a", BYTES)).rejects.toThrow("Set its region to eu-west-1")
  await expect(listed(s3Storage({ bucket: `${bucket.url}-typo`, ...KEYS }), "originals")).rejects.toThrow(
    "NoSuchBucket",
  )
  for (const url of ["my-bucket", "s3://my-bucket"])
    expect(() => s3Storage({ bucket: url, ...KEYS })).toThrow("as a URL")
  expect(() => s3Storage({ bucket: bucket.url })).toThrow("accessKeyId")
})

test("lost connections, SlowDown and answers that break off are tried again", async () => {
  const { bucket, storage } = await withObject()
  bucket.faults = [reset, slowDown]
  await storage.write("b", BYTES)
  bucket.faults = [breakOff]
  expect((await storage.read("b")).equals(BYTES)).toBe(true)
  bucket.faults = [breakOff]
  expect((await buffer(await storage.stream("b"))).equals(BYTES)).toBe(true)
  expect(bucket.requests).toHaveLength(7)
})

test("a download that is given up closes its connection", async () => {
  const { bucket, storage } = await withObject()
  let closed: Promise<unknown>
  const endless = (response) => {
    closed = once(response, "close")
    response.write(BYTES)
  }
  bucket.faults = [endless, endless]
  const unread = await storage.stream("a")
  unread.destroy()
  await closed
  for await (const _ of await storage.stream("a")) break
  await closed
  expect(bucket.requests).toHaveLength(2)
})

test("temporary credentials are signed along, and named when they have expired", async () => {
  const { bucket, storage } = await withObject({ ...KEYS, sessionToken: "1" })
  bucket.token = "1"
  expect(await storage.has("a")).toBe(true)
  bucket.token = "2"
  await expect(storage.read("a")).rejects.toThrow(/ExpiredToken.*Check the credentials/)
})

test("a function is asked once for as long as its credentials hold, and again when they are refused or about to expire", async () => {
  let [calls, minutes, isAway] = [0, 60, false]
  async function credentials() {
    if (isAway) throw new Error("The vault is away")
    return { ...KEYS, sessionToken: String(++calls), expiration: new Date(Date.now() + minutes * 60_000) }
  }
  const { bucket, storage } = await withObject({ credentials })
  expect(calls).toBe(0)
  await Promise.all([storage.has("a"), storage.has("a")])
  await storage.has("a")
  expect(calls).toBe(1)
  ;[bucket.token, minutes] = ["2", 2]
  expect([await storage.has("a"), calls]).toEqual([true, 2])
  bucket.token = "3"
  await storage.has("a")
  isAway = true
  await storage.has("a")
  expect(bucket.requests.map(({ headers }) => headers["x-amz-security-token"]).join("")).toBe("1111233")
})

test("a range is read from files, from S3, and from storages that know no ranges", async () => {
  const bucket = await startBucket()
  const files = fileStorage(scratch())
  const wrapped = { ...files, stream: (key) => files.stream(key) }
  for (const storage of [files, wrapped, s3Storage({ bucket: bucket.url, ...KEYS })]) {
    const pipeline = new ImagePipeline(storage)
    const hash = await pipeline.keep(BYTES)
    for (const [start, end] of [
      [0, 0],
      [65_535, 131_072],
      [199_990, 199_999],
    ]) {
      const part = await buffer(await pipeline.original(hash, { start, end }))
      expect(part.equals(BYTES.subarray(start, end + 1))).toBe(true)
    }
    expect(await pipeline.original("0".repeat(64), { start: 0, end: 1 })).toBeUndefined()
  }
  expect(bucket.requests.at(-2).headers.range).toBe("bytes=199990-199999")
  bucket.faults = [(response) => response.end("A service that ignores ranges")]
  const stream = await s3Storage({ bucket: bucket.url, ...KEYS }).stream("a", { start: 2, end: 8 })
  expect(String(await buffer(stream))).toBe("service")
})
