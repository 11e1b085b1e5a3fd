import { randomBytes } from "node:crypto"
import { text as bodyOf } from "node:stream/consumers"
import { defineApplication, defineCollection } from "@quoin/server"
import { Webhook } from "standardwebhooks"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { jobsDone, MINUTE, skip } from "../../../../test/support/jobs.ts"
import { listening } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"
import { verifyWebhook, WebhookError } from "../../../client/src/index.ts"

const newSecret = () => `whsec_${randomBytes(32).toString("base64")}`
const secret = newSecret()

/** Without a status, it never answers. */
async function receiver(statusOf: () => number | undefined = () => 204) {
  const received = []
  const origin = await listening(() => async (request, response) => {
    received.push({ headers: request.headers, body: await bodyOf(request) })
    const status = statusOf()
    if (status) response.writeHead(status, { location: "/elsewhere" }).end()
  })
  return { url: `${origin}/hook?key=private`, received }
}

const news = defineCollection({
  name: "news",
  api: true,
  schema: Type.Object({ slug: Type.String({ format: "slug" }) }),
  url: ({ fields: { slug } }, reverse) => reverse("news", "one", { slug }),
})
const application = defineApplication({ key: "news", routes: { one: { path: ":slug/", view: () => ({}) } } })

test("each change that visitors see is sent with its URLs, signed as the specification's library expects", async () => {
  const { url, received } = await receiver()
  const older = newSecret()
  const purged = []
  const { quoin, api, create, edit, publish, republish } = await startSite({
    url: "https://cms.test/",
    frontEnd: { url: "https://www.test/" },
    webhooks: [{ url, secret: [secret, older] }],
    cache: { onChange: (changed) => purged.push(changed) },
    collections: [news],
    applications: [application],
  })
  /** What has been sent since the last look. Changes made together wait together, and arrive in any order. */
  async function sent() {
    await jobsDone(quoin)
    return received.splice(0).map(({ body, headers }) => {
      expect(new Webhook(older).verify(body, headers)).toMatchObject({ type: "site.changed" })
      return new Webhook(secret).verify(body, headers).data
    })
  }
  const naming = (paths: string[], others = {}) =>
    expect.objectContaining({ urls: expect.arrayContaining(paths.map((path) => `https://www.test${path}`)), ...others })

  await edit((await create({ title: "Draft" })).id, { title: "Still a draft" })
  const undone = quoin.transaction(async ({ redirects }) => {
    await redirects.set({ from: "/a/", to: "/b/" })
    throw new Error("No")
  })
  await expect(undone).rejects.toThrow("No")
  const page = await publish({ title: "Größe", slug: "größe" })
  expect(await sent()).toEqual([naming(["/gr%C3%B6%C3%9Fe/"], { all: false, collections: [] })])
  expect(purged).toHaveLength(1)

  await republish(page.id, { slug: "size" })
  await publish({ title: "News", type: "news", menu: "main" })
  const entry = (await api("POST", "/collections/news", { title: "Fair" })).body
  await api("POST", `/collections/news/${entry.id}/publish`)
  expect(await sent()).toEqual(
    expect.arrayContaining([
      naming(["/gr%C3%B6%C3%9Fe/", "/size/"], { all: false }),
      naming(["/news/"], { all: true }),
      naming(["/news/fair/"], { all: true, collections: ["news"] }),
    ]),
  )

  await edit(entry.id, { fields: { slug: "unannounced" } }, "/collections/news")
  await api("DELETE", `/collections/news/${entry.id}`)
  await api("POST", `/pages/${page.id}/unpublish`)
  const last = await sent()
  expect(last).toEqual(expect.arrayContaining([naming(["/news/fair/"]), naming(["/size/"])]))
  expect(JSON.stringify(last)).not.toContain("unannounced")
})

test("a receiver that fails, redirects or hangs is tried again alone, and admins see why", async () => {
  let status = 500
  const [well, failing, gone, moved, silent] = await Promise.all(
    [() => 200, () => status, () => 410, () => 307, () => undefined].map(receiver),
  )
  const { quoin, publish, logs } = await startSite({
    webhooks: [well, failing, gone, moved]
      .map(({ url }) => ({ url, secret }))
      .concat({ url: silent.url, secret, timeout: 0.2 }),
  })
  await publish({ title: "Page" })
  await jobsDone(quoin)
  const jobs = (await quoin.jobs.list()).items
  const jobOf = ({ url }) => jobs.find(({ title }) => title === new URL(url).host)
  expect([failing, gone, moved, silent].map(jobOf)).toMatchObject([
    { error: "The receiver has answered with the status 500.", dueAt: expect.any(String) },
    { error: "The receiver has answered with the status 410.", dueAt: null },
    { error: "The receiver has answered with the status 307." },
    { error: "The receiver has not answered within 0.2 seconds." },
  ])
  expect(moved.received).toHaveLength(1)
  expect(JSON.stringify([jobs, logs])).not.toMatch(/key=private|whsec_/)

  status = 200
  skip(10 * MINUTE)
  await expect.poll(() => failing.received.length).toBeGreaterThan(1)
  const [first, again] = [failing.received[0], failing.received.at(-1)]
  expect([again.body, again.headers["webhook-id"]]).toEqual([first.body, first.headers["webhook-id"]])
  expect((await verifyWebhook(again, secret)).type).toBe("site.changed")
  await expect(verifyWebhook(first, secret)).rejects.toThrow("more than five minutes")
  expect([well.received.length, gone.received.length]).toEqual([1, 1])
})

test("the client accepts what the specification's library signs, and nothing else", async () => {
  const body = '{"type":"site.changed","data":{"urls":["ü"]}}'
  const signed = (by = secret, at = new Date()) => ({
    "webhook-id": "msg_1",
    "webhook-timestamp": String(Math.floor(at.getTime() / 1000)),
    "webhook-signature": `v1a,other v1,%% ${new Webhook(by).sign("msg_1", at, body)}`,
  })
  const request = new Request("http://127.0.0.1/", { method: "POST", body, headers: signed() })
  expect(await verifyWebhook(request, secret)).toEqual(JSON.parse(body))
  expect(await verifyWebhook({ body: Buffer.from(body), headers: signed() }, secret)).toEqual(JSON.parse(body))
  const forged = [
    { body: `${body} `, headers: signed() },
    { body, headers: signed(newSecret()) },
    { body, headers: signed(secret, new Date(Date.now() + 6 * MINUTE)) },
    { body, headers: { ...signed(), "webhook-id": "msg_2" } },
    { body, headers: { ...signed(), "webhook-timestamp": "soon" } },
    { body, headers: {} },
  ]
  for (const one of forged) await expect(verifyWebhook(one, secret)).rejects.toThrow(WebhookError)
  for (const wrong of [undefined, [secret]]) {
    await expect(verifyWebhook({ body, headers: signed() }, wrong)).rejects.toThrow("needs the secret")
  }
  await expect(verifyWebhook({ body: {}, headers: signed() }, secret)).rejects.toThrow("before it is parsed")
})

test("a mistake in a webhook stops the start", async () => {
  const url = "http://127.0.0.1/"
  const mistakes = [
    [[{ url, secret: undefined }], "Webhook 1 needs a secret"],
    [[{ url, secret: "whsec_c2hvcnQ=" }], "24 to 64 bytes"],
    [[{ url: "/hook", secret }], "needs a full url"],
    [[{ url: "http://a:b@127.0.0.1/", secret }], "a name or a password"],
    [[{ url, secret, timeout: 15_000 }], "in seconds"],
    [
      [
        { url, secret },
        { url, secret },
      ],
      "Webhook 2 has the same url",
    ],
  ] as const
  for (const [webhooks, message] of mistakes) await expect(startSite({ webhooks })).rejects.toThrow(message)
})
