import { definePlugin, reference } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { Refusal } from "@quoin/server"
import fc from "fast-check"
import { expect, onTestFinished, test, vi } from "vitest"
import { onPostgres } from "../../../../test/support/databases.ts"
import { solid } from "../../../../test/support/pictures.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

const links = (pages) =>
  pages.map((page) => page && html`<a href="${page.url}">${page.title}</a>${links(page.children ?? [])}`)
const see = withRenderer(definePlugin({ type: "see", schema: { properties: { page: reference() } } }), ({ data }) =>
  links([data.page]),
)
const template = async ({ page, regions, menu, ancestors, children, translations }) =>
  html`${page.title}${page.type === "standard" && links(await menu("main"))}|${links(ancestors)}|${links(await children())}|${links(await translations())}|${regions.main}|${regions.sidebar}`
const settings = {
  url: "https://example.com/",
  languages: ["en", "de"],
  plugins: [...config.plugins, see],
  pageTypes: config.pageTypes.map((type) => ({ ...type, template })),
  images: { formats: { "teaser.image": { shown: [["crop", [4, 4]]] } } },
}

const ACTIONS =
  "retitle rename menu fill side redirect publish unpublish move delete restore schedule share replace alt translate".split(
    " ",
  )
const step = fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(4), fc.nat(4))

test("after any changes, every cached page equals a fresh render, and the CDN has been told of each that changed", async () => {
  onTestFinished(() => void vi.useRealTimers())
  const picture = (n) => solid(`#${n}${n}f`, 8, 8).png().toBuffer()
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 25 }), async (steps) => {
    let told = []
    const { quoin, data, visit } = await startSite({
      ...settings,
      cache: { onChange: (changed) => told.push(changed) },
    })
    // It has no room for anything.
    const fresh = await startSite({ ...settings, cache: { megabytes: 0 } }, { data, background: false })
    const { pages, shared, media, trash } = quoin
    const image = await media.addImage(await picture(9), "a.png")
    const common = await shared.publish((await shared.create({ title: "Shared" })).id)
    const ids = []
    for (const [n, above] of [-1, 0, 1, -1, 3].entries()) {
      ids.push((await pages.publish((await pages.create({ title: `P${n}`, parent: ids[above] ?? null })).id)).id)
    }
    const blocks = (n) => [
      [
        text(`<a href="page:${ids[n]}">Link</a>`),
        { type: "see", data: { page: ids[n] } },
        { type: "shared", data: { content: common.id } },
      ][n % 3],
      ...(n % 2 ? [{ type: "teaser", data: { title: "T", image: { id: image.id } } }] : []),
    ]
    const change = async (id, fields, of = pages) =>
      of.publish((await of.update(id, { ...(await of.get(id)), ...fields })).id)
    const actions = {
      retitle: (id, n) => change(id, { title: `T${n}` }),
      rename: (id, n) => change(id, { slug: `s${n}` }),
      menu: (id, n) => change(id, { menu: n % 2 ? "main" : null, type: n > 2 ? "wide" : "standard" }),
      fill: (id, n) => change(id, { content: { main: blocks(n) } }),
      side: (id, n) => change(id, { content: { sidebar: blocks(n) } }),
      redirect: (id, n) => change(id, { redirect: n > 2 ? `page:${ids[n]}` : null }),
      publish: (id) => pages.publish(id),
      unpublish: (id) => pages.unpublish(id),
      move: (id, n) => pages.move(id, { parent: ids[n] === id ? null : ids[n] }),
      delete: (id) => pages.delete(id),
      restore: async () => trash.restore((await trash.list()).items[0]?.id ?? ""),
      share: (_, n) => change(common.id, { content: { main: blocks(n) } }, shared),
      replace: async (_, n) => media.replace(image.id, await picture(n), "b.png"),
      alt: (_, n) => media.update(image.id, { alt: `Alt ${n}` }),
      async translate(id, n) {
        // From now on, the changes to one of the pages go to the translation.
        ids[n] = (await pages.publish((await pages.translate(id, { language: "de" })).id)).id
      },
      async schedule(id, n) {
        await pages.schedule(id, { [n % 2 ? "publishAt" : "unpublishAt"]: new Date(Date.now() + 60_000).toISOString() })
        vi.setSystemTime(Date.now() + 61_000)
        await expect
          .poll(() => pages.get(id), { timeout: 10_000 })
          .toMatchObject({ publishAt: null, unpublishAt: null })
      },
    }

    const seen = new Map<string, string>()
    const read = async (response) => `${response.status} ${response.headers.get("location")} ${await response.text()}`
    for (const [action, page, n] of [["publish", 0, 0], ...steps]) {
      told = []
      await actions[action](ids[page], n).catch((error) => expect(error).toBeInstanceOf(Refusal))
      const paths = new Set([...seen.keys(), ...(await pages.list()).items.map(({ path }) => path), "/sitemap.xml"])
      for (const path of paths) {
        const [now, json] = [await read(await visit(path)), `/_api/pages${path}`]
        expect(now, `${path} after ${action}`).toBe(await read(await fresh.visit(path)))
        expect(await read(await visit(json)), `${json} after ${action}`).toBe(await read(await fresh.visit(json)))
        if (now !== (seen.get(path) ?? now)) {
          const isTold = () => told.some(({ all, urls }) => all || urls.includes(`https://example.com${path}`))
          await expect.poll(isTold, { message: `${path} after ${action}` }).toBe(true)
        }
        seen.set(path, now)
      }
    }
    await Promise.all([quoin.close(), fresh.quoin.close()])
  })
  await fc.assert(property, { numRuns: Number(process.env.QUOIN_RUNS ?? (onPostgres ? 1 : 4)), endOnFailure: true })
}, 900_000)

test("the CDN is told only of the page when nothing else shows what has changed", async () => {
  const told = []
  const { publish, republish } = await startSite({ ...settings, cache: { onChange: (changed) => told.push(changed) } })
  const { id } = await publish({ title: "Über" })
  await publish({ parent: id, content: { main: [text(`<a href="page:${id}">Up</a>`)] } })
  await republish(id, { content: { main: [text("New")] } })
  await expect
    .poll(() => told[2])
    .toEqual({ all: false, urls: ["https://example.com/%C3%BCber/", "https://example.com/sitemap.xml"] })
})
