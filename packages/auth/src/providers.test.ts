import { generateKeyPairSync, sign } from "node:crypto"
import { openStore } from "@quoin/store"
import express from "express"
import { expect, onTestFinished, test, vi } from "vitest"
import { browser, listening } from "../../../test/support/servers.ts"
import { Accounts, github, google, microsoft, SignIn } from "./index.ts"

const ADA = "ada@example.com"
const TENANT = "aaaabbbb-0000-cccc-1111-dddd2222eeee"
const client = { clientId: "12-ab.apps.example", clientSecret: "GO-c_d~e" }
const [keys, otherKeys] = [1, 2].map(() => generateKeyPairSync("rsa", { modulusLength: 2048 }))

/** An application with one provider. Every https address is answered by the stand-in, on loopback. */
async function startWith(provider, standIn, options = {}) {
  const origin = await listening(() => standIn)
  const { fetch } = globalThis
  vi.stubGlobal("fetch", (url, init) => fetch(String(url).replace("https://", `${origin}/`), init))
  const store = await openStore(":memory:")
  onTestFinished(async () => {
    vi.unstubAllGlobals()
    await store.close()
  })
  const accounts = new Accounts(store.users, "a secret")
  await accounts.add(ADA, "editor")
  const errors = []
  const url = await listening((origin) => {
    const onError = (error) => errors.push(String(error))
    const common = { accounts, url: `${origin}/auth`, name: "Example", home: () => "/", onError }
    const signIn = new SignIn({ ...common, providers: [provider], ...options })
    return express()
      .use("/auth", signIn.routes)
      .use(async (request, response) => response.send((await signIn.identify(request))?.email))
  })
  /** Resolves to who is signed in, or else to the status. */
  async function signIn() {
    const { status, text } = await browser()(`${url}/auth/oauth/${provider.key}`)
    return status === 200 ? text : status
  }
  return { signIn, errors, accounts, store }
}

/** An OpenID provider that, like Google, compares Basic credentials without decoding them. */
async function startOpenId(provider, issuer = provider.issuer, options = {}) {
  const says = { token: {}, userinfo: {}, keys, secretIn: "", scope: "" }
  const base = `https://${new URL(provider.issuer).host}`
  const encoded = (part) => Buffer.from(JSON.stringify(part)).toString("base64url")
  const standIn = express()
    .get(/openid-configuration$/, (_, response) =>
      response.json({
        issuer,
        authorization_endpoint: `${base}/authorize`,
        token_endpoint: `${base}/token`,
        userinfo_endpoint: `${base}/userinfo`,
        jwks_uri: `${base}/keys`,
        token_endpoint_auth_methods_supported: ["client_secret_post", "client_secret_basic"],
      }),
    )
    .get("/:host/keys", (_, response) => response.json({ keys: [keys.publicKey.export({ format: "jwk" })] }))
    .get("/:host/authorize", ({ query }, response) => {
      says.scope = query.scope
      response.redirect(`${query.redirect_uri}?code=c&state=${query.state}`)
    })
    .post("/:host/token", express.urlencoded(), ({ body, headers }, response) => {
      says.secretIn = headers.authorization ? "header" : "body"
      const given = headers.authorization
        ? atob(headers.authorization.slice(6))
        : `${body.client_id}:${body.client_secret}`
      if (given !== `${client.clientId}:${client.clientSecret}`)
        return response.status(401).json({ error: "invalid_client" })
      const iat = Math.floor(Date.now() / 1000)
      const claims = { iss: issuer.replace("{tenantid}", TENANT), aud: client.clientId, sub: "1", iat, exp: iat + 60 }
      const signed = `${encoded({ alg: "RS256" })}.${encoded({ ...claims, ...says.token })}`
      const signature = sign("sha256", Buffer.from(signed), says.keys.privateKey).toString("base64url")
      response.json({ access_token: "t", token_type: "Bearer", id_token: `${signed}.${signature}` })
    })
    .get("/:host/userinfo", (_, response) => response.json({ sub: "1", ...says.userinfo }))
  const app = await startWith(provider, standIn, options)
  const signIn = (token, userinfo = {}) => {
    Object.assign(says, { token, userinfo })
    return app.signIn()
  }
  return { ...app, says, signIn }
}

test.each([
  [google(client), "body"],
  [{ key: "own", title: "Own", issuer: "https://id.example", ...client }, "header"],
  [{ key: "own", title: "Own", issuer: "https://id.example", secretIn: "body", ...client }, "body"],
])("$title gets credentials that it need not decode", async (provider, secretIn) => {
  const { signIn, says } = await startOpenId(provider)
  expect([await signIn({ email: ADA, email_verified: true }), says.secretIn]).toEqual([ADA, secretIn])
  expect(await signIn({ email: ADA, email_verified: false }, { email: ADA, email_verified: true })).toBe(403)
})

test("a verified address that only looks like another does not sign in as that one", async () => {
  const { signIn, accounts } = await startOpenId(google(client))
  await accounts.add("kim@example.com", "admin")
  for (const email of ["ａda@example.com", "a\u200bda@example.com", `x <${ADA}>`, "\u212aim@example.com"])
    expect(await signIn({ email, email_verified: true }), email).toBe(403)
})

test("an international domain matches an account and a pattern in either spelling", async () => {
  const patterns = [
    [/^.*$/, ([all]) => all],
    [/@müller\.example$/, ADA],
  ]
  const { signIn, accounts } = await startOpenId(google(client), undefined, { patterns })
  await accounts.add("Jo＠müller．example", "author")
  expect(await signIn({ email: "jo@xn--mller-kva.example", email_verified: true })).toBe("jo@müller.example")
  expect(await accounts.credentials("jo@xn--mller-kva.example")).toHaveLength(1)
  expect(await signIn({ email: "al@xn--mller-kva.example", email_verified: true })).toBe(ADA)
})

test("the log says why a provider gave no token", async () => {
  const { signIn, errors } = await startOpenId(google({ ...client, clientSecret: "expired" }))
  expect([await signIn({}), errors]).toEqual([401, ["Error: Google gave no token: invalid_client"]])
})

test("Okta's thin token is completed by userinfo, whose flag vouches only for its own address", async () => {
  const { signIn } = await startOpenId({ key: "okta", title: "Okta", issuer: "https://okta.example", ...client })
  expect(await signIn({ email: ADA }, { email: ADA, email_verified: true })).toBe(ADA)
  expect(await signIn({ email: ADA }, { email: ADA, email_verified: false })).toBe(403)
  expect(await signIn({ email: ADA }, { email: ADA })).toBe(403)
  expect(await signIn({ email: ADA }, { email: "other@example.com", email_verified: true })).toBe(403)
  expect(await signIn({ email_verified: true }, { email: ADA })).toBe(403)
})

test.each([
  ["one tenant", microsoft({ ...client, tenant: TENANT }), TENANT],
  ["a tenant by its domain", microsoft({ ...client, tenant: "contoso.example" }), TENANT],
  ["any tenant", microsoft(client), "{tenantid}"],
])("Entra, for %s, signs in only an address whose domain's owner is verified", async (_, provider, tenant) => {
  const { signIn, says } = await startOpenId(provider, `https://login.microsoftonline.com/${tenant}/v2.0`)
  const token = { tid: TENANT, email: ADA, preferred_username: ADA }
  for (const xms_edov of [true, "1", "True"]) expect(await signIn({ ...token, xms_edov })).toBe(ADA)
  for (const xms_edov of [false, "0", null, undefined])
    expect(await signIn({ ...token, xms_edov }, { email: ADA })).toBe(403)
  expect(await signIn({ ...token, xms_edov: false, email_verified: true })).toBe(403)
  expect(await signIn({ ...token, email: undefined, xms_edov: true }, { email: ADA })).toBe(403)
  expect(says).toMatchObject({ secretIn: "body", scope: "openid email profile" })
})

test("what a foreign tenant says or signs by itself signs nobody in", async () => {
  const { signIn, says } = await startOpenId(microsoft(client), "https://login.microsoftonline.com/{tenantid}/v2.0")
  const token = { tid: TENANT, email: ADA }
  expect(await signIn({ ...token, email_verified: true }, { email: ADA, email_verified: true })).toBe(403)
  expect(await signIn({ ...token, xms_edov: true, tid: "another" })).toBe(401)
  says.keys = otherKeys
  expect(await signIn({ ...token, xms_edov: true })).toBe(401)
})

test("a tenant that is empty or an address is refused", () => {
  for (const tenant of ["", "https://example.com/a"])
    expect(() => microsoft({ ...client, tenant })).toThrow("(tenant) ID")
})

/** GitHub names its issuer in the callback, and reports a bad secret with the status 200. */
async function startGitHub(provider, options?) {
  let emails = []
  const standIn = express()
    .get("/github.com/login/oauth/authorize", ({ query }, response) => {
      const iss = encodeURIComponent("https://github.com/login/oauth")
      response.redirect(`${query.redirect_uri}?code=${query.scope}&state=${query.state}&iss=${iss}`)
    })
    .post("/github.com/login/oauth/access_token", express.urlencoded(), ({ body, headers }, response) => {
      if (headers.accept !== "application/json") return response.send("access_token=t")
      if (body.client_secret !== client.clientSecret) return response.json({ error: "incorrect_client_credentials" })
      response.json({ access_token: btoa(body.code), token_type: "bearer", scope: body.code })
    })
    .get("/api.github.com/user/emails", ({ headers }, response) => {
      const isAllowed = headers["user-agent"] && headers.authorization === `Bearer ${btoa("user:email")}`
      response.status(isAllowed ? 200 : 403).json(emails)
    })
  const app = await startWith(provider, standIn, options)
  const signIn = (...list) => {
    emails = list.map((one) => ({ primary: false, verified: true, ...one }))
    return app.signIn()
  }
  return { ...app, signIn }
}

test("GitHub signs in by any verified address, the primary one first", async () => {
  const { signIn, accounts } = await startGitHub(github(client))
  const home = { email: "home@example.org", primary: true }
  expect(await signIn(home, { email: ADA })).toBe(ADA)
  expect(await signIn(home, { email: ADA, verified: false })).toBe(403)
  expect(await signIn({ email: ADA, primary: true, verified: false })).toBe(403)
  await accounts.add(home.email, "author")
  expect(await signIn({ email: ADA }, home)).toBe(home.email)
})

test("a visitor from GitHub registers once, with an address that takes mail", async () => {
  const { signIn, accounts, store } = await startGitHub(github(client), { audience: "visitors" })
  const list = [{ email: "1+new@users.noreply.github.com" }, { email: "new@example.org" }, { email: "b@example.org" }]
  expect(await signIn(...list)).toBe("new@example.org")
  await store.users.update((await accounts.find("new@example.org")).id, { active: false })
  expect(await signIn(...list)).toBe(403)
})

test("the log says that GitHub has refused the secret", async () => {
  const { signIn, errors } = await startGitHub(github({ ...client, clientSecret: "wrong" }))
  expect([await signIn(), errors]).toEqual([401, ["Error: GitHub gave no token: incorrect_client_credentials"]])
})

test("a user without a name gets the provider's, from the token or else from userinfo", async () => {
  const { signIn, accounts, store } = await startOpenId(google(client))
  const nameAfter = async (token: object, userinfo = {}) => {
    expect(await signIn({ email: ADA, email_verified: true, ...token }, userinfo)).toBe(ADA)
    return (await accounts.find(ADA)).name
  }
  expect(await nameAfter({ name: { given: "no text" } })).toBeUndefined()
  expect(await nameAfter({ name: "Ada\nLovelace" })).toBe("Ada Lovelace")
  expect(await nameAfter({ name: "Another" })).toBe("Ada Lovelace")
  await store.users.update((await accounts.find(ADA)).id, { name: null })
  expect(await nameAfter({}, { name: "Ada King" })).toBe("Ada King")
})

test("an account that a pattern leads to is not named after whoever uses it", async () => {
  const provider = google(client)
  const { signIn, accounts } = await startOpenId(provider, undefined, { patterns: [[/@agency\.example$/, ADA]] })
  expect(await signIn({ email: "bo@agency.example", email_verified: true, name: "Bo" })).toBe(ADA)
  expect(await accounts.find(ADA)).not.toHaveProperty("name")
})
