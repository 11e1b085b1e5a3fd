import { createHash } from "node:crypto"
import { request } from "node:http"
import { openStore } from "@quoin/store"
import express from "express"
import OidcServer from "oidc-provider"
import { describe, expect, onTestFinished, test } from "vitest"
import { newDatabase } from "../../../test/support/databases.ts"
import { startMailServer } from "../../../test/support/mail.ts"
import { browser, listening } from "../../../test/support/servers.ts"
import { Accounts, facebook, SignIn, smtpMailer, x } from "./index.ts"

/** An Express application that has nothing else of Quoin. Its home page says who is signed in. */
async function startApp(optionsFor = async (_origin: string) => ({})) {
  const store = await openStore(await newDatabase())
  onTestFinished(() => store.close())
  const accounts = new Accounts(store.users, "a secret")
  await accounts.add("ada@example.com", "editor")
  const errors = []
  const url = await listening(async (origin) => {
    const send = smtpMailer(process.env.SMTP_URL, "site@example.com")
    const options = {
      accounts,
      url: `${origin}/auth`,
      name: "Example",
      send,
      home: () => "/",
      onError: (error) => errors.push(error),
    }
    const signIn = new SignIn({ ...options, ...(await optionsFor(origin)) })
    return express()
      .use("/auth", signIn.routes)
      .use(async (request, response) => response.send(`${request.url} ${(await signIn.identify(request))?.email}`))
  })
  return { url, accounts, store, errors }
}

describe("a link by mail", () => {
  test("signs in once, after a button, whatever the case of the address, and leads on", async () => {
    const { mails } = await startMailServer()
    const { url } = await startApp()
    const go = browser()
    await go(`${url}/auth/sign-in`, { email: " Ada@Example.COM ", next: "/reports?a=1" })
    await expect
      .poll(() => mails)
      .toMatchObject([{ to: ["ada@example.com"], head: expect.stringContaining("Sign in to Example") }])
    for (const _ of "scanner, user".split(","))
      expect((await go(mails[0].link)).text).toContain("Continue as ada@example.com")
    expect((await go(mails[0].link, {})).text).toBe("/reports?a=1 ada@example.com")
    expect((await browser()(mails[0].link, {})).status).toBe(401)
    expect((await go(`${url}/auth/sign-out`, {})).text).toBe("/ undefined")
  })

  test("known, unknown and deactivated addresses get the same answers, up to the same limit", async () => {
    const { mails } = await startMailServer()
    const { url, accounts, store } = await startApp()
    await store.users.update((await accounts.add("old@example.com", "admin")).id, { active: false })
    const answers = []
    for (const name of ["old", "who", "ada"]) {
      const all = []
      for (let n = 0; n < 6; n++) all.push(await browser()(`${url}/auth/sign-in`, { email: `${name}@example.com` }))
      answers.push(all.map(({ status, text }) => [status, text.replace(`${name}@`, "")]))
    }
    expect(answers[0].map(([status]) => status)).toEqual([200, 200, 200, 200, 200, 429])
    expect([answers[1], answers[2]]).toEqual([answers[0], answers[0]])
    await expect.poll(() => mails.flatMap(({ to }) => to)).toEqual(Array(5).fill("ada@example.com"))
    const many = await Promise.all(
      Array.from({ length: 20 }, (_, n) => browser()(`${url}/auth/sign-in`, { email: `${n}@example.com` })),
    )
    expect(many.filter(({ status }) => status === 200)).toHaveLength(12)
  })

  test("goes to an international address in any spelling, and all of them count towards one limit", async () => {
    const { mails } = await startMailServer()
    const { url, accounts } = await startApp()
    await accounts.add("jo@müller.example", "author")
    const spellings = ["jo@müller.example", "ｊｏ＠müller。example", "jo@xn--mller-kva.example"]
    const statuses = []
    for (const email of [...spellings, ...spellings])
      statuses.push((await browser()(`${url}/auth/sign-in`, { email })).status)
    expect(statuses).toEqual([200, 200, 200, 200, 200, 429])
    await expect.poll(() => mails.flatMap(({ to }) => to)).toEqual(Array(5).fill("jo@müller.example"))
    for (const { link } of mails) expect((await browser()(link, {})).text).toBe("/ jo@müller.example")
  })

  test("what is no address counts towards the client's limit", async () => {
    await startMailServer()
    const { url } = await startApp()
    const ask = async (email) => (await browser()(`${url}/auth/sign-in`, { email })).status
    const statuses = []
    for (let n = 0; n < 31; n++) statuses.push(await ask("wrong"))
    expect(statuses).toEqual([...Array(30).fill(422), 429])
    expect(await ask("ada@example.com")).toBe(429)
  })

  test("is made of the configured URL whatever the Host header says, in a template of the site's", async () => {
    const { mails } = await startMailServer()
    const { url } = await startApp(async () => ({
      template: ({ url, email }) => ({ subject: "Hello", text: `${email}: ${url}` }),
    }))
    const headers = { host: "evil.example", "content-type": "application/x-www-form-urlencoded" }
    request(`${url}/auth/sign-in`, { method: "POST", headers }, (response) => response.resume()).end(
      "email=ada@example.com",
    )
    await expect.poll(() => mails[0]?.text).toContain(`ada@example.com: ${url}/auth/sign-in/`)
  })

  test("leads only to a path on the site", async () => {
    const { mails } = await startMailServer()
    const { url } = await startApp()
    for (const [index, next] of [
      "https://example.org/",
      "//example.org",
      "/\\example.org",
      "/.//example.org",
      "/\t/example.org",
    ].entries()) {
      await browser()(`${url}/auth/sign-in`, { email: "ada@example.com", next })
      await expect.poll(() => mails.length).toBe(index + 1)
      expect((await browser()(mails[index].link, {}, { follow: false })).location, next).toBe("/")
    }
  })

  test("what is no address is asked for again, and a mail server that is down is reported only to the site", async () => {
    const inbox = await startMailServer()
    const { url, errors } = await startApp()
    const answer = await browser()(`${url}/auth/sign-in`, { email: 'a@example.com,"><b@example.com' })
    expect([answer.status, answer.text.includes('"><b@')]).toEqual([422, false])
    inbox.down = true
    expect((await browser()(`${url}/auth/sign-in`, { email: "ada@example.com" })).status).toBe(200)
    await expect.poll(() => errors).toHaveLength(1)
  })

  test("registers a visitor, but only once the link has been used", async () => {
    const { mails } = await startMailServer()
    const { url, accounts } = await startApp(async () => ({ audience: "visitors" }))
    await browser()(`${url}/auth/sign-in`, { email: "new@example.com" })
    await expect.poll(() => mails).toHaveLength(1)
    expect(await accounts.find("new@example.com")).toBeUndefined()
    expect((await browser()(mails[0].link, {})).text).toBe("/ new@example.com")
    expect(await accounts.find("new@example.com")).toMatchObject({ role: "visitor" })
  })
})

describe("OpenID Connect, against a real server", () => {
  const client = { clientId: "quoin", clientSecret: "s3-cr_et" }
  const startWith = (patterns?) =>
    startApp(async (origin) => {
      const issuer = await listening((issuer) =>
        new OidcServer(issuer, {
          clients: [
            {
              client_id: client.clientId,
              client_secret: client.clientSecret,
              redirect_uris: [`${origin}/auth/oauth/work/callback`],
            },
          ],
          pkce: { required: () => true },
          claims: { email: ["email", "email_verified"] },
          findAccount: (_, id) => ({
            accountId: id,
            claims: () => ({ sub: id, email: id.replace("?", ""), email_verified: !id.endsWith("?") }),
          }),
        }).callback(),
      )
      return { providers: [{ key: "work", title: "Work", issuer, ...client }], patterns }
    })

  /** Goes through the provider's own pages, up to its redirect back. */
  async function callbackFor(url: string, login: string) {
    const go = browser()
    const consent = await go((await go(`${url}/auth/oauth/work?next=/inside`)).url, {
      prompt: "login",
      login,
      password: "x",
    })
    const { location } = await go(consent.url, { prompt: "consent" }, { follow: false })
    return { go, callback: (await go(new URL(location, consent.url).href, undefined, { follow: false })).location }
  }
  const signIn = async (url, login) => callbackFor(url, login).then(({ go, callback }) => go(callback))

  test("a verified address of the staff signs in; an unverified or an unknown one does not", async () => {
    const { url } = await startWith()
    expect((await signIn(url, "Ada@example.com")).text).toBe("/inside ada@example.com")
    expect(await signIn(url, "ada@example.com?")).toMatchObject({
      status: 403,
      text: expect.stringContaining("has not verified"),
    })
    expect(await signIn(url, "who@example.com")).toMatchObject({
      status: 403,
      text: expect.stringContaining("no account"),
    })
  })

  test("an answer counts only in the browser that asked, with its state", async () => {
    const { url } = await startWith()
    const [mine, theirs] = [await callbackFor(url, "ada@example.com"), await callbackFor(url, "ada@example.com")]
    expect([(await browser()(mine.callback)).status, (await theirs.go(mine.callback)).status]).toEqual([401, 401])
    expect((await mine.go(mine.callback)).status).toBe(200)
  })

  test("patterns are tried in order, until one leads to a staff account", async () => {
    const { url, accounts } = await startWith([
      [/^(\w+)@agency\.example$/g, ([, name]) => `${name}@example.com`],
      [/@agency\.example$/, "team@example.com"],
    ])
    await accounts.add("team@example.com", "author")
    await accounts.add("guest@example.com", "visitor")
    for (const [login, account] of [
      ["ada", "ada"],
      ["guest", "team"],
      ["ada", "ada"],
    ]) {
      expect((await signIn(url, `${login}@agency.example`)).text).toBe(`/inside ${account}@example.com`)
    }
    expect((await signIn(url, "ada@example.com")).status).toBe(403)
  })
})

test.each([
  [
    x({ clientId: "a-b", clientSecret: "c_d" }),
    { data: { confirmed_email: "ada@example.com" } },
    `Basic ${btoa("a-b:c_d")}`,
  ],
  [facebook({ clientId: "a-b", clientSecret: "c_d", trustAddresses: true }), { email: "ada@example.com" }, "c_d"],
])("a stand-in for $title gets PKCE and the secret, and its profile is read", async (provider, profile, secret) => {
  let [challenge, answer] = ["", profile]
  const standIn = await listening(() =>
    express()
      .get(new URL(provider.authorize).pathname, ({ query }, response) => {
        challenge = query.code_challenge
        response.redirect(`${query.redirect_uri}?code=c&state=${query.state}`)
      })
      .post(new URL(provider.token).pathname, express.urlencoded(), ({ body, headers }, response) => {
        const isProven = createHash("sha256").update(body.code_verifier).digest("base64url") === challenge
        if (!isProven || (headers.authorization ?? body.client_secret) !== secret) response.status(400)
        response.json({ access_token: "t", token_type: "bearer" })
      })
      .use(({ headers }, response) => response.json(headers.authorization === "Bearer t" && answer)),
  )
  const moved = ["authorize", "token", "profile"].map((name) => [
    name,
    provider[name].replace(/^https:\/\/[^/]+/, standIn),
  ])
  const { url } = await startApp(async () => ({ providers: [{ ...provider, ...Object.fromEntries(moved) }] }))
  expect((await browser()(`${url}/auth/oauth/${provider.key}`)).text).toBe("/ ada@example.com")
  answer = {}
  expect((await browser()(`${url}/auth/oauth/${provider.key}`)).status).toBe(403)
})

test("Facebook's addresses have to be trusted in so many words", () => {
  expect(() => facebook({ clientId: "a", clientSecret: "b" })).toThrow("trustAddresses: true")
})

test("recipients may be typed wide, or be a list with names", async () => {
  const { mails } = await startMailServer()
  const to = ["ａ＠example．com", "B <b@example.com>, C <c@example.com>"]
  await smtpMailer(process.env.SMTP_URL, "site@example.com")({ to, subject: "S", text: "T" })
  expect(mails[0].to).toEqual(["a@example.com", "b@example.com", "c@example.com"])
})

test("an address for replies is left out if no header can hold it", async () => {
  const { mails } = await startMailServer()
  const send = smtpMailer(process.env.SMTP_URL, "site@example.com")
  for (const replyTo of ["jörg@example.com", "Jörg <j@müller.example>"]) {
    await send({ to: "a@example.com", subject: "S", text: "T", replyTo })
  }
  expect(mails[0].head).not.toContain("Reply-To")
  expect(mails[1].head).toContain("<j@xn--mller-kva.example>")
})
