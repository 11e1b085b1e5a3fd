// What `npm run front-end` runs: Quoin and the front end, each on its own port. They share only HTTP and a secret.
import { randomBytes } from "node:crypto"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { fileURLToPath } from "node:url"
import { getRequestListener } from "@hono/node-server"
import { createQuoin } from "quoin"
import config from "./cms/quoin.config.ts"
import { seed } from "./cms/seed.ts"
import { frontEnd } from "./web/app.ts"

const ADMIN = "admin@example.com"

/** Each side needs the other's address, so the ports are opened first. */
async function open(port: string) {
  const server = createServer().listen(Number(port), "127.0.0.1")
  await once(server, "listening")
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` }
}

const web = await open(process.env.PORT || "3002")
const cms = await open(process.env.CMS_PORT || "3003")
const secret = `whsec_${randomBytes(32).toString("base64")}`

const quoin = await createQuoin(
  {
    ...config,
    url: cms.url,
    frontEnd: { url: web.url, preview: "preview" },
    webhooks: [{ url: `${web.url}webhook`, secret }],
  },
  { data: process.env.QUOIN_DATA || fileURLToPath(new URL(".quoin", import.meta.url)), development: true },
)
cms.server.on(
  "request",
  getRequestListener((request) => quoin.fetch(request)),
)
web.server.on("request", getRequestListener(frontEnd(cms.url, secret).fetch))
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => quoin.close().then(() => process.exit()))

if (!(await quoin.users.list()).length) {
  await quoin.transaction(async () => {
    await quoin.users.add(ADMIN, "admin")
    await seed(quoin)
  })
}
console.log(`Front end: ${web.url}`)
console.log(`Sign in:   ${await quoin.users.signInLink(ADMIN)}`)
