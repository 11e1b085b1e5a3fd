import { expect, test } from "vitest"
import { startSearchSite } from "../../../../test/support/search.ts"

test("a query is taken as people type it", async () => {
  const { page, found, search } = await startSearchSite({ languages: ["en", "de", "ja"] })
  await page(
    "Café",
    "Crème brûlée, and an e-mail to the warden’s desk. Don't wait. We are at 2,140 metres in the U.S.A.",
  )
  await page("Larches", "The golden larches stand above the huts. 🏔️ 👍🏽 🇨🇭")
  await page("Autumn", "Larches are golden, and email is slow. It is -5 outside, NOT warm.")
  await page("Hütten", "Die Straße zur Lärche. İzmir. Glet\u00adscher", { language: "de" })
  await page("東京の天気", "明日はｶﾞｲﾄﾞとiPhone用ケースを買う。서울에서 ภาษาไทย", { language: "ja" })
  await page("京都", "東の空", { language: "ja" })
  const both = ["Autumn", "Larches"]

  const expected = {
    "CAFE creme BRULEE": ["Café"],
    "cafe\u0301": ["Café"],
    ｃａｆｅ: ["Café"],
    "STRASSE larche": ["Hütten"],
    "straße huette": ["Hütten"],
    izmir: ["Hütten"],
    gletscher: ["Hütten"],
    hut: ["Hütten", "Larches"],
    standing: ["Larches"],
    "gol larc": both,
    go: [],
    olden: [],
    "golden missing": [],
    '"golden larches"': ["Larches"],
    "„larches are golden“": ["Autumn"],
    "«larches golden»": [],
    '"golden larches': both,
    '"stands"': [],
    "golden -slow": ["Larches"],
    'golden -"golden larches"': ["Autumn"],
    "golden - slow": ["Autumn"],
    "-golden": [],
    "-5 outside": ["Autumn"],
    "slow OR brulee": ["Autumn", "Café"],
    "golden AND slow": ["Autumn"],
    "NOT warm": ["Autumn"],
    "golden* +(slow) ^ & | ! :* \\": ["Autumn"],
    email: ["Autumn", "Café"],
    "e-mail": ["Autumn", "Café"],
    "golden-larches": both,
    "warden dont": ["Café"],
    "warden's don’t": ["Café"],
    "2140 usa": ["Café"],
    東京: ["東京の天気"],
    京: ["京都", "東京の天気"],
    "天気　ガイド": ["東京の天気"],
    iphone用ケース: ["東京の天気"],
    "서울 ไทย": ["東京の天気"],
    "🏔 👍 🇨🇭": ["Larches"],
    "🇩🇪": [],
    "golden\0slow": ["Autumn"],
    [`${"golden ".repeat(1500)}`]: both,
    ["x".repeat(5000)]: [],
    ["東".repeat(1000)]: [],
    [`"${"ﷺ ".repeat(100)}"`]: [],
    ...Object.fromEntries(["", " ", '"', '""', "'", "*", "\0", "OR", "-", "%", "\u0301", "⑴ ™"].map((q) => [q, []])),
  }
  for (const [query, titles] of Object.entries(expected)) {
    expect.soft((await found(query)).sort(), query.slice(0, 40)).toEqual(titles)
  }
  expect(await found("hut", { language: "en" })).toEqual(["Larches"])
  expect(await found("hut", { language: "de" })).toEqual(["Hütten"])
  for (const wrong of [{ language: "xx" }, { limit: "0" }, { limit: "101" }, { limit: "a" }, { cursor: "-1" }]) {
    expect(await search("hut", wrong)).toMatchObject({ status: 400, detail: expect.any(String) })
  }
})

test("titles come first, then headings and repeated words, and beginnings last", async () => {
  const { page, found } = await startSearchSite()
  // The worse are newer, which would put them first among equals.
  const ranked = {
    Lake: "",
    "By the lakes": "",
    "Lakeside walks": "",
    Often: "lake ".repeat(20),
    Heading: "<h2>The lake</h2>",
    Twice: "A lake, and another lake",
    Once: "A lake",
    Beginning: "The lakeside",
  }
  for (const [title, body] of Object.entries(ranked)) await page(title, body)
  expect(await found("lake")).toEqual(Object.keys(ranked))

  const twoWords = {
    "Green valley": "",
    Valley: "It is green",
    Together: "A green valley",
    Apart: "A valley, all green",
  }
  for (const [title, body] of Object.entries(twoWords)) await page(title, body)
  expect(await found("green valley")).toEqual(Object.keys(twoWords))
})

test("an excerpt marks the words where they stand together, and text stays text", async () => {
  const { page, search } = await startSearchSite()
  const filler = "Nothing to see here. ".repeat(20)
  await page(
    "<b>Bold</b> & co",
    `<p>An ibex. ${filler}</p><p>${filler}Two &lt;img src=x&gt; <b>Ib</b>exes at the Café. ${filler}</p>`,
  )
  await page("Tokyo", `${"😀".repeat(101)}京都と東京${"😀".repeat(200)}`)
  await page("Only a title", "<h2>Start</h2><p>Like this.</p><p>And so on</p>")
  await page("Mail", "Send an e-mail to the old hut, or the hut.")
  const excerpt = async (q: string) => (await search(q)).items[0].excerpt

  expect((await search("ibex cafe")).items).toMatchObject([{ title: "<b>Bold</b> & co", url: "/b-bold-b-co/" }])
  expect(await excerpt("ibex cafe")).toMatch(
    /^… \w.* Two &lt;img src=x&gt; <mark>Ibexes<\/mark> at the <mark>Café<\/mark>\. Nothing.{80,160} …$/,
  )
  expect(await excerpt("東京")).toMatch(/^… 😀+京都と<mark>東京<\/mark>😀+ …$/u)
  expect(await excerpt("title")).toBe("Start · Like this. And so on")
  expect(await excerpt('email "old hut"')).toBe("Send an <mark>e-mail</mark> to the <mark>old hut</mark>, or the hut.")
})

test("a page with more words than the index takes is published, and found by its first", async () => {
  const { page, found } = await startSearchSite()
  await page("Glossary", Array.from({ length: 60_000 }, (_, n) => `wört${n}`).join(" "))
  expect(await found("wort20000")).toEqual(["Glossary"])
})
