import { expect, test } from "vitest"
import { startSite, text } from "../../../../test/support/site.ts"

const titles = (items) => items.map(({ title }) => title)

test("every search folds its text alike", async () => {
  const { quoin, publish, edit, upload } = await startSite({ collections: [{ name: "notes" }] })
  const words = "Tromsø Ærø שָׁלוֹם مُحَمَّـد ｶﾞｲﾄﾞ काम ข้าว"
  const { id } = await publish({ title: "Łódź", content: { main: [text(words)] } })
  await publish({ title: "Other", staticPath: "/Über_uns/", content: { main: [text("カイト कम ข่าว ไม้")] } })
  for (const query of [
    "lodz",
    "ＬＯＤ",
    "tromso aero",
    "שלום",
    "محمد",
    "ガイド",
    "काम",
    "ข้าว",
    "/lodz",
    "/%C5%81%C3%B3",
  ]) {
    expect(titles(await quoin.pages.search(query)), query).toEqual(["Łódź"])
  }
  expect(titles(await quoin.pages.search("/uber_"))).toEqual(["Other"])

  const notes = quoin.collection("notes")
  await notes.create({ title: "Đà Nẵng" })
  expect(titles((await notes.find({ search: "da nang" })).items)).toEqual(["Đà Nẵng"])
  await upload("Menu", "Smørrebrød.txt", "/files")
  expect((await quoin.media.list({ search: "smorrebrod" })).items).toHaveLength(1)
  await quoin.redirects.set({ from: "/Œuvres/", to: "https://example.org/Stra%C3%9Fe" })
  for (const search of ["oeuv", "STRASSE"]) expect((await quoin.redirects.list({ search })).items).toHaveLength(1)

  const club = await publish({ title: "Club" })
  const limited = quoin.as(await quoin.users.add("bo@example.com", "editor", { subtree: club.id }))
  await edit(id, { title: "Secret" })
  expect(titles(await limited.pages.search("lodz"))).toEqual(["Łódź"])
})

test("a limited user finds a members' page outside their own by its title, and not by its text", async () => {
  const { quoin, publish } = await startSite({ signIn: { visitors: true }, sites: [{ key: "youth" }] })
  const content = { main: [text("The door code is 4711")] }
  const area = await publish({ title: "Area" })
  const mine = await publish({ title: "Mine", parent: area.id, content })
  await publish({ title: "Board", parent: area.id, content })
  await publish({ title: "Open", content })
  await quoin.pages.restrict(area.id, { groups: [] })
  const inPart = quoin.as(await quoin.users.add("bo@example.com", "editor", { subtree: mine.id }))
  const onYouth = quoin.as(await quoin.users.add("cy@example.com", "editor", { sites: ["youth"] }))
  const found = async ({ pages }, words: string) => titles(await pages.search(words)).sort()
  expect(await found(quoin, "471")).toEqual(["Board", "Mine", "Open"])
  expect(await found(inPart, "471")).toEqual(["Mine", "Open"])
  expect(await found(onYouth, "471")).toEqual(["Open"])
  expect(await found(onYouth, "boa")).toEqual(["Board"])
})
