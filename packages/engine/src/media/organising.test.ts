import sharp from "sharp"
import { expect, test } from "vitest"
import { phonePhoto, solid } from "../../../../test/support/pictures.ts"
import { startSite } from "../../../../test/support/site.ts"

const red = () => solid("#f00").png().toBuffer()

test("the same photo is one item, whatever its name and however many send it at once", async () => {
  const { upload, quoin } = await startSite()
  const bytes = await phonePhoto()
  const answers = await Promise.all([1, 2, 3].map((n) => quoin.media.addImage(bytes, `${n}.jpg`, "Town")))
  const { items } = await quoin.media.list()
  expect([items.length, answers.filter(({ isDuplicate }) => isDuplicate).length]).toEqual([1, 2])
  expect((await upload(bytes, "again.jpg", "/images?folder=Other")).body).toMatchObject({
    ...items[0],
    note: `The library has this already, as “${items[0].name}” in the folder “Town”. It was not added again.`,
  })
})

test("a download is a duplicate only under the same name", async () => {
  const { quoin } = await startSite()
  for (const name of ["a.txt", "b.txt", "a.txt"]) await quoin.media.addFile(Buffer.from("Same"), name)
  expect((await quoin.media.list({ sort: "name" })).items).toMatchObject([{ name: "a.txt" }, { name: "b.txt" }])
})

test("a duplicate tells nothing to someone who may upload but not look into the library", async () => {
  const roles = { courier: { permissions: ["media.add"] } }
  const { quoin } = await startSite({ extensions: [{ name: "own", provides: { roles } }] })
  const { id } = await quoin.media.addImage(await red(), "secret.png", "Secret")
  await quoin.media.update(id, { alt: "Secret", credit: "Secret" })
  const { media } = quoin.as(await quoin.users.add("courier@example.com", "courier"))
  expect(JSON.stringify(await media.addImage(await red(), "mine.png"))).not.toMatch(/secret/i)
  expect((await quoin.media.list()).items).toMatchObject([{ name: "secret.png" }])
})

test("a folder stays while it is empty, until it is deleted", async () => {
  const { api, quoin } = await startSite()
  const folders = async () => (await api("GET", "/media")).body.folders
  expect((await api("POST", "/media-folders", { name: " Press " }, { as: "author" })).body).toEqual({ name: "Press" })
  expect((await api("POST", "/media-folders", { name: " " })).status).toBe(422)
  const { id } = await quoin.media.addImage(await red(), "red.png", "Old")
  await api("POST", "/media/move", { ids: [id], folder: "New" })
  expect((await api("DELETE", "/media-folders?name=New")).status).toBe(409)
  await quoin.media.delete(id)
  expect(await folders()).toEqual(["New", "Old", "Press"])
  await api("DELETE", "/media-folders?name=Old")
  expect(await folders()).toEqual(["New", "Press"])
})

test("several items move together or not at all", async () => {
  const { api, quoin } = await startSite()
  const { id } = await quoin.media.addImage(await red(), "red.png")
  expect((await api("POST", "/media/move", { ids: [id, "zzz"], folder: "New" })).status).toBe(404)
  expect((await quoin.media.get(id)).folder).toBe("")
})

test("the library is sorted by name, age or size, across its parts", async () => {
  const { api, quoin } = await startSite()
  const names = ["Zebra", "éclair", "apple", ...Array.from({ length: 100 }, (_, n) => `m${100 + n}`)]
  for (const name of names) await quoin.media.addFile(Buffer.from(name), name)
  async function sorted(sort: string) {
    const { items, next } = (await api("GET", `/media?sort=${sort}`)).body
    return [...items, ...(await api("GET", `/media?sort=${sort}&cursor=${next}`)).body.items].map(({ name }) => name)
  }
  expect(await sorted("name")).toEqual(["apple", "éclair", ...names.slice(3), "Zebra"])
  expect(await sorted("oldest")).toEqual((await sorted("newest")).toReversed())
  expect((await sorted("largest"))[0]).toBe("éclair")
  expect((await api("GET", "/media?sort=colour")).status).toBe(400)
})

test("names are sorted with their numbers in order, and are still found by them", async () => {
  const { quoin } = await startSite()
  const names = ["9 lives.txt", "IMG.txt", "img 2.txt", "IMG 003.txt", "IMG_10.txt", "IMG 100.txt", "IMG a.txt"]
  for (const name of names.toReversed()) await quoin.media.addFile(Buffer.from(name), name)
  const listed = async (search = "") => (await quoin.media.list({ sort: "name", search })).items.map(({ name }) => name)
  expect(await listed()).toEqual(names)
  expect(await listed("003")).toEqual(["IMG 003.txt"])
})

test("a credit shows with the image block at once, as text, and is searched", async () => {
  const { api, quoin, publish, inside } = await startSite()
  const { id } = await quoin.media.addImage(await red(), "red.png")
  const main = [{ caption: "Dawn" }, {}].map((data) => ({ type: "image", data: { image: { id }, ...data } }))
  await publish({ content: { main } })
  const captions = async () => (await inside("main", "/page/")).match(/(?<=<figcaption>).*?(?=<\/figcaption>)/g)
  expect(await captions()).toEqual(["Dawn"])
  await api("PATCH", `/media/${id}`, { credit: "Ada <b>" })
  const credit = '<small class="credit">Ada &lt;b&gt;</small>'
  expect(await captions()).toEqual([`Dawn ${credit}`, credit])
  expect((await quoin.media.list({ search: "ada" })).items).toHaveLength(1)
})

test("a public address needs no sign-in, gives no camera data, follows a replacement and ends with the item", async () => {
  const { api, quoin } = await startSite()
  const image = await quoin.media.addImage(await phonePhoto(), "Our hut.jpeg")
  const { url } = (await api("GET", `/media/${image.id}/address`)).body
  const shown = async () => sharp(await (await fetch(url)).arrayBuffer()).metadata()
  expect(url).toMatch(/\/Our%20hut\.jpg$/)
  expect(await shown()).toMatchObject({ width: 400, height: 200 })
  expect((await shown()).exif).toBeUndefined()
  await quoin.media.replace(image.id, await solid("#f00", 77).png().toBuffer(), "red.png")
  expect(await shown()).toMatchObject({ width: 77 })
  await quoin.media.delete(image.id)
  expect((await fetch(url)).status).toBe(404)

  const file = await quoin.media.addFile(Buffer.from("Boots"), "list.txt")
  expect(await (await fetch(await quoin.media.address(file.id))).text()).toBe("Boots")
})
