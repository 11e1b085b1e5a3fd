import { setTimeout as sleep } from "node:timers/promises"
import { textOf, tokensOf, valueIn } from "@quoin/core/changes"
import fc from "fast-check"
import { expect, onTestFinished, test } from "vitest"
import { config, startSite, text } from "../../../../test/support/site.ts"
import { readEvents, Typist } from "../../../../test/support/typists.ts"

const plugins = new Map(config.plugins.map((plugin) => [plugin.type, plugin]))
const spotOf = (block: string) => ({ block, pointer: "/data/text" })
const A = spotOf("a")
const wordsIn = (draft, spot = A) => textOf(valueIn(draft, spot)?.value)
const seenBy = (typist, spot = A) => wordsIn(typist.saving.draft, spot)

async function typist(site, id: string, role = "admin") {
  const one = new Typist(`${site.url}admin`, { authorization: `Bearer ${site.tokens[role]}` }, `/pages/${id}`)
  onTestFinished(() => one.hangUp())
  return one.open({ plugins, role })
}

/** Two people in one page, who have seen each other. */
async function pair(site, otherSite = site, main = [text("<p>One</p><p>Two</p>", "a")]) {
  const { id } = await site.create({ content: { main } })
  const [ada, bo] = [await typist(site, id), await typist(otherSite, id, "editor")]
  for (const one of [ada, bo]) await expect.poll(() => one.session.peers.length).toBe(1)
  return { id, ada, bo, stored: () => site.quoin.pages.get(id) }
}

test("words and carets reach someone on another process before they are saved", async () => {
  const site = await startSite()
  const { ada, bo, stored } = await pair(site, await startSite({}, { data: site.data }))
  ada.splice(A, 4, 0, " of Ada")
  bo.splice(A, 8, 0, " of Bo")
  for (const one of [ada, bo]) await expect.poll(() => seenBy(one)).toBe("One of Ada\nTwo of Bo")
  expect([...bo.session.carets.values()]).toEqual([ada.caret])
  expect(bo.session.peers).toMatchObject([{ name: "admin@example.com" }])
  expect(wordsIn(await stored())).toBe("One\nTwo")

  await Promise.all([ada.saving.save(true), bo.saving.save(true)])
  expect(wordsIn(await stored())).toBe("One of Ada\nTwo of Bo")
  expect([ada.saving.dirty, bo.saving.dirty]).toEqual([false, false])
})

test("what is published has all the words on screen, and those of someone who vanishes are saved", async () => {
  const site = await startSite()
  const { ada, bo, stored } = await pair(site)
  bo.splice(A, 4, 0, " more")
  await expect.poll(() => seenBy(ada)).toBe("One more\nTwo")
  expect(ada.saving.dirty).toBe(false)
  await ada.saving.act("publish", (version) => ({ version }))
  expect(await site.inside("main", "/page/")).toContain("One more")

  bo.type(" and last")
  await expect.poll(() => seenBy(ada)).toBe("One more and last\nTwo")
  bo.hangUp()
  await expect.poll(async () => wordsIn(await stored())).toBe("One more and last\nTwo")
})

test.each([
  ["a restart", false],
  ["so long that the server has let go of the states", true],
])("someone who was offline loses nothing after %s", async (_, isPruned) => {
  const site = await startSite()
  const { id, ada, bo } = await pair(site)
  ada.splice(A, 4, 0, " early")
  await ada.saving.save()
  await expect.poll(() => bo.saving.document.version).toBe(2)
  bo.network = async () => "dropped"
  bo.hangUp()
  bo.splice(A, 1, 0, "Offline ")
  ada.type(" online")
  await ada.saving.save()
  expect(await bo.saving.save()).toBe(false)
  if (isPruned) await site.quoin.db().deleteFrom("shared_texts").execute()
  await site.quoin.close()

  const next = await startSite({}, { data: site.data })
  for (const one of [ada, bo]) one.url = `${next.url}admin`
  await next.edit(id, { content: { main: [text("<p>One early online</p><p>Two by API</p>", "a")] } })
  bo.network = async () => "through"
  await Promise.all([ada.connect(), bo.connect()])
  expect(await bo.saving.save()).toBe(true)
  for (const one of [ada, bo]) await expect.poll(() => seenBy(one)).toBe("Offline One early online\nTwo by API")
})

test("words that were discarded stay so for a tab that slept until the server had let go of the states", async () => {
  const site = await startSite()
  const { id, ada, bo } = await pair(site)
  ada.splice(A, 1, 3, "Discarded")
  await ada.saving.save()
  for (const one of [ada, bo]) one.hangUp()
  await site.quoin.db().deleteFrom("shared_texts").execute()
  await site.quoin.db().deleteFrom("presence").execute()
  await site.quoin.pages.restore(id, { version: 1 })
  const cy = await typist(site, id, "editor")
  cy.splice(A, 1, 0, "New ")
  await cy.saving.save()
  await ada.connect()
  await expect.poll(() => seenBy(ada)).toBe("New One\nTwo")
})

test("a relay that cannot be read is refused, a caret that cannot be read is nowhere, and HEAD is answered", async () => {
  const site = await startSite()
  const { id, ada } = await pair(site)
  const texts = [{ ...A, seed: "any", update: "AQ==" }]
  const { status } = await site.api("POST", `/pages/${id}/live`, { client: "tab", caret: {}, texts })
  expect(status).toBe(422)
  expect(ada.session.merger.open(A).shared.offsetOf("x")).toBeUndefined()
  const head = await fetch(`${ada.url}/api/pages/${id}/live?client=tab`, { method: "HEAD", headers: ada.headers })
  expect(head.status).toBe(200)
})

test("a revision with one person's words is not replaced by the save that takes them out", async () => {
  const site = await startSite()
  const { id, ada, bo } = await pair(site, site, [text("One", "a"), text("Two", "b")])
  const takeTurn = async (one, spot, letters) => {
    one.splice(spot, 4, 0, letters)
    await one.saving.save()
    await expect.poll(() => seenBy(one === ada ? bo : ada, spot)).toBe(seenBy(one, spot))
  }
  const history = async () => {
    const revisions = await site.quoin.pages.revisions(id)
    return Promise.all(revisions.map(async ({ version }) => wordsIn(await site.quoin.pages.revision(id, version))))
  }
  for (const one of [ada, bo, ada, bo]) await takeTurn(one, spotOf("b"), "!")
  const { length } = await history()
  // Bo's save is the first to have Ada's words.
  ada.splice(A, 4, 0, " by Ada")
  await expect.poll(() => seenBy(bo)).toBe("One by Ada")
  await takeTurn(bo, A, ",")
  await ada.saving.save()
  expect(await history()).toHaveLength(length)

  bo.splice(A, 5, 7, "")
  await bo.saving.save()
  expect((await history()).slice(0, 2)).toEqual(["One,", "One, by Ada"])
})

test("the same goes for saves through the API, which merge by word", async () => {
  const site = await startSite()
  const { id } = await site.create({ content: { main: [text("<p>One</p><p>Two</p>", "a")] } })
  const save = (as, version, html) =>
    site.api("PATCH", `/pages/${id}`, { version, content: { main: [text(html, "a")] } }, { as })
  await save("editor", 1, "<p>One</p><p>Two, Bo</p>")
  const merged = await save("admin", 1, "<p>One, Ada</p><p>Two</p>")
  expect(wordsIn(merged.body)).toBe("One, Ada\nTwo, Bo")
  await save("editor", 3, "<p>One</p><p>Two, Bo</p>")
  expect(wordsIn(await site.quoin.pages.revision(id, 3))).toBe("One, Ada\nTwo, Bo")
  expect((await site.quoin.pages.revisions(id)).map(({ version }) => version)).toContain(3)
})

test("a clash is held back while all else is saved, and nothing is published until it is settled", async () => {
  const site = await startSite()
  const { ada, bo, stored } = await pair(site)
  ada.saving.change({ title: "Ada" })
  ada.splice(A, 4, 0, "!")
  bo.saving.change({ title: "Bo" })
  await bo.saving.save()
  await ada.saving.save()
  expect(await stored()).toMatchObject({ title: "Bo" })
  expect([wordsIn(await stored()), ada.saving.draft.title, ada.saving.dirty]).toEqual(["One!\nTwo", "Ada", true])
  expect(await ada.saving.act("publish")).toBe(false)

  const { merger } = ada.session
  merger.choose(merger.clashes[0], "both")
  expect(await ada.saving.act("publish")).toBe(true)
  await expect.poll(() => bo.saving.draft.title).toBe("Bo Ada")
})

test("an author's keys in a block beyond their role reach neither the others nor the draft", async () => {
  const guarded = { ...config.plugins[0], type: "notice", role: "editor" }
  const site = await startSite({ plugins: [...config.plugins, guarded] })
  plugins.set("notice", guarded)
  const { id } = await site.create({ content: { main: [{ ...text("One", "a"), type: "notice" }, text("Two", "b")] } })
  const [ada, cy] = [await typist(site, id), await typist(site, id, "author")]
  await expect.poll(() => cy.session.peers.length).toBe(1)
  ada.splice(A, 4, 0, "!")
  await ada.saving.save()
  await expect.poll(() => cy.saving.document.version).toBe(2)
  cy.splice(A, 1, 0, "Not ")
  cy.splice(spotOf("b"), 1, 0, "But ")
  await expect.poll(() => seenBy(ada, spotOf("b"))).toBe("But Two")
  expect(seenBy(ada)).toBe("One!")

  const { shared } = cy.session.merger.nextSave(true).body
  const hidden = await site.api("PATCH", `/pages/${id}`, { version: 2, shared }, { as: "author" })
  expect(hidden.status).toBe(403)
  const broken = { since: 0, texts: [{ ...shared.texts[0], update: "AQID" }] }
  expect((await site.api("PATCH", `/pages/${id}`, { version: 2, shared: broken })).body.detail).toMatch(
    /cannot be read/,
  )
})

test("the stream ends for a user who is deactivated", async () => {
  const site = await startSite()
  const { id } = await site.create({})
  const headers = { authorization: `Bearer ${site.tokens.author}` }
  const response = await fetch(`${site.url}admin/api/pages/${id}/live?client=x`, { headers })
  const author = (await site.quoin.users.list()).find(({ role }) => role === "author")
  await site.quoin.users.update(author.id, { active: false })
  const types = []
  await readEvents(response, (messages) => types.push(...messages.map(({ type }) => type)))
  expect(types[0]).toBe("opened")
})

const BLOCKS = ["a", "b"]
const BREAK = { value: JSON.stringify([0, { type: "paragraph" }]), marks: {} }
const ITEM = {
  value: JSON.stringify([1, ...["bullet_list", "list_item", "paragraph"].map((type) => ({ type }))]),
  marks: {},
}
const KINDS =
  "word word word letter letter letter letter erase split item join bold move add save save api offline online"
const step = fc.tuple(fc.nat(2), fc.constantFrom(...KINDS.split(" ")), fc.nat(1000))
const fate = fc.tuple(fc.constantFrom("through", "through", "through", "dropped", "lost"), fc.nat(60))

test("with random edits, delays and drops, all end with the same draft, and no typed word is lost", async () => {
  const site = await startSite()
  const other = await startSite({}, { data: site.data })
  const play = async (steps, fates) => {
    const { id } = await site.create({ content: { main: BLOCKS.map((block) => text("<p>·old·</p><p>·</p>", block)) } })
    const typists = [await typist(site, id), await typist(other, id, "editor"), await typist(other, id, "author")]
    const offline = new Set()
    let [turn, isCalm] = [0, false]
    const decide = async (one) => {
      const [outcome, delay] = isCalm ? ["through", 0] : fates[turn++ % fates.length]
      await sleep(delay)
      return offline.has(one) ? "dropped" : outcome
    }
    for (const one of typists) {
      let line = Promise.resolve()
      one.network = () => decide(one)
      one.receive = (messages) => {
        const isSure = ({ type }) => type === "people"
        line = line.then(async () =>
          one.session.hear((await decide(one)) === "through" ? messages : messages.filter(isSure)),
        )
      }
    }
    await expect.poll(() => typists.map((one) => one.session.peers.length)).toEqual([2, 2, 2])

    // Each word is typed in front of a dot of its own, and all other edits are made behind a dot. So words stay whole.
    const words: string[] = []
    const typing = new Map()
    const requests = []
    for (const [n, [who, kind, choice]] of steps.entries()) {
      const one = typists[who]
      const spot = spotOf(BLOCKS[choice % 2])
      const tokens = one.tokens(spot)
      const pick = (test) => {
        const places = [...tokens.keys()].filter((index) => test(tokens[index], index))
        return places[(choice >> 1) % places.length]
      }
      const gap = pick(({ value }) => value === "·") + 1
      const current = typing.get(one)
      const { main } = one.saving.draft.content
      const actions = {
        word() {
          one.splice(spot, gap, 0, "·")
          one.splice(spot, gap, 0, `w${n}x`)
          typing.set(one, words.push(`w${n}x`) - 1)
        },
        letter() {
          if (current === undefined) return
          one.type("l")
          words[current] += "l"
        },
        erase() {
          if (!words[current]?.endsWith("l")) return
          const { block, head } = one.caret
          one.splice(spotOf(block), one.session.merger.open(one.caret).shared.offsetOf(head) - 1, 1, "")
          words[current] = words[current].slice(0, -1)
        },
        split: () => one.splice(spot, gap, 0, [BREAK]),
        item: () => one.splice(spot, gap, 0, [ITEM]),
        join() {
          const start = pick(({ value }, index) => index && value.length > 2)
          if (start) one.splice(spot, start, 1, "")
        },
        bold() {
          const bold = tokens.slice(gap, gap + 9).map((token) => ({ ...token, marks: { bold: {} } }))
          one.splice(spot, gap, bold.length, bold)
        },
        move: () => one.saving.change({ content: { main: [...main.slice(1), main[0]], sidebar: [] } }),
        add() {
          const block = { id: `n${n}`, type: "accordion", data: { title: `·w${n}x·` } }
          one.saving.change({
            content: { main: [...main, { ...block, type: "button", data: { label: block.data.title } }], sidebar: [] },
          })
          words.push(`w${n}x`)
        },
        save: () => requests.push(one.saving.save(true)),
        async api() {
          const { version, content } = await site.quoin.pages.get(id)
          const paragraph = { type: "paragraph", content: [{ type: "text", text: `·w${n}x·` }] }
          content.main.find(({ id }) => id === spot.block).data.text.content.push(paragraph)
          if ((await site.api("PATCH", `/pages/${id}`, { version, content })).status === 200) words.push(`w${n}x`)
        },
        offline: () => offline.add(one),
        online: () => offline.delete(one),
      }
      await actions[kind]()
      if (["split", "item", "join", "bold"].includes(kind)) typing.delete(one)
      await sleep(choice % 25)
    }

    isCalm = true
    offline.clear()
    await Promise.all(requests)
    for (const one of typists) expect(await one.saving.save(true), one.saving.failure).toBe(true)
    for (const one of typists) await one.connect()
    const { content } = await site.quoin.pages.get(id)
    const outline = ({ main }) => main.map(({ id, data }) => [id, data.label ?? tokensOf(data.text)])
    for (const one of typists) await expect.poll(() => outline(one.saving.draft.content)).toEqual(outline(content))
    const found = content.main.flatMap(({ data }) => textOf(data).match(/w[^·\n]*/g) ?? [])
    expect(found.sort()).toEqual(words.sort())
    expect(typists.map(({ saving }) => saving.dirty)).toEqual([false, false, false])
    for (const one of typists) one.hangUp()
  }
  const steps = fc.array(step, { minLength: 60, maxLength: 80 })
  await fc.assert(fc.asyncProperty(steps, fc.array(fate, { minLength: 20 }), play), {
    numRuns: Number(process.env.QUOIN_RUNS ?? 6),
    endOnFailure: true,
  })
}, 600_000)
