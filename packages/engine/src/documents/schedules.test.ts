import { describe, expect, test } from "vitest"
import { fromNow, HOUR, jobsDone, skip } from "../../../../test/support/jobs.ts"
import { startSite } from "../../../../test/support/site.ts"

describe.each(["page", "entry"])("the schedule of a %s", (kind) => {
  async function start() {
    const { quoin } = await startSite({ collections: [{ name: "notes" }] })
    const documents = kind === "page" ? quoin.pages : quoin.collection("notes")
    /** "Old prices" is live, and "New prices" follows in an hour. */
    async function scheduled(times = {}) {
      const { id } = await documents.create({ title: "Old prices" })
      await documents.publish(id)
      await documents.update(id, { version: 1, title: "New prices" })
      await documents.schedule(id, { publishAt: fromNow(HOUR), ...times })
      return id
    }
    async function liveTitle(id: string) {
      const live = (await documents.revisions(id)).find((revision) => revision.live)
      return live && (await documents.revision(id, live.version)).title
    }
    function wait(hours: number) {
      skip(hours * HOUR)
      return jobsDone(quoin)
    }
    return { quoin, documents, scheduled, liveTitle, wait }
  }

  test("ends when the draft is discarded, and stays when it is edited or a revision is restored", async () => {
    const { documents, scheduled, liveTitle, wait } = await start()
    const discarded = await scheduled({ unpublishAt: fromNow(3 * HOUR) })
    const restored = await scheduled()
    expect(await documents.discard(discarded)).toMatchObject({ publishAt: null, unpublishAt: expect.any(String) })
    await documents.restore(restored, { version: 1 })
    await wait(2)
    expect([await liveTitle(discarded), await liveTitle(restored)]).toEqual(["Old prices", "New prices"])
    await wait(2)
    expect(await liveTitle(discarded)).toBeUndefined()
  })

  test("ends when it is unpublished by hand, and stays when it is unpublished by the schedule", async () => {
    const { documents, scheduled, liveTitle, wait } = await start()
    const withdrawn = await scheduled()
    const paused = await scheduled({ unpublishAt: fromNow(HOUR / 2) })
    expect((await documents.unpublish(withdrawn)).publishAt).toBeNull()
    await wait(0.75)
    expect(await liveTitle(paused)).toBeUndefined()
    await wait(1)
    expect([await liveTitle(withdrawn), await liveTitle(paused)]).toEqual([undefined, "New prices"])
  })

  test("ends in the trash, and does not return from there", async () => {
    const { quoin, documents, scheduled, liveTitle, wait } = await start()
    const id = await scheduled()
    await documents.delete(id)
    await quoin.trash.restore(id)
    await wait(2)
    expect([await liveTitle(id), (await documents.get(id)).publishAt]).toEqual(["Old prices", null])
  })
})

test("a schedule that has failed cannot be retried once its draft is discarded", async () => {
  const { quoin, publish, edit } = await startSite()
  const { id } = await publish({})
  await edit(id, { slug: "taken" })
  await quoin.pages.schedule(id, { publishAt: fromNow(HOUR) })
  await publish({ slug: "taken" })
  skip(2 * HOUR)
  await jobsDone(quoin)
  expect((await quoin.jobs.list()).items).toHaveLength(1)
  expect((await quoin.pages.discard(id)).scheduleFailure).toBeNull()
  expect((await quoin.jobs.list()).items).toEqual([])
})
