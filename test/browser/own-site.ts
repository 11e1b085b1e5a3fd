import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createQuoin, html } from "quoin"
import * as stock from "quoin/plugins"
import { SMTPServer } from "smtp-server"
import { test as base, expect } from "./checks.ts"

export { expect }

const CONFIG = {
  name: "Own site",
  plugins: [stock.text(), stock.image(), stock.shared()],
  pageTypes: [
    {
      key: "standard",
      regions: [{ key: "main" }],
      template: ({ page }) => html`<!doctype html><h1>${page.title}</h1>`,
    },
  ],
}

export const test = base.extend({
  /** A real SMTP server on loopback, which `SMTP_URL` names. While `refuses`, it answers 550 to every recipient. */
  smtp: async ({ errors: _ }, use) => {
    const inbox = { refuses: true, refused: 0, recipients: [] }
    const server = new SMTPServer({
      authOptional: true,
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      onRcptTo(_address, _session, done) {
        if (!inbox.refuses) return done()
        inbox.refused++
        done(Object.assign(new Error("No such mailbox <b>here</b>"), { responseCode: 550 }))
      },
      async onData(stream, { envelope }, done) {
        await stream.toArray()
        inbox.recipients.push(...envelope.rcptTo.map(({ address }) => address))
        done()
      },
    })
    await once(server.listen(0, "127.0.0.1"), "listening")
    process.env.SMTP_URL = `smtp://127.0.0.1:${server.server.address().port}`
    await use(inbox)
    delete process.env.SMTP_URL
    server.close()
  },

  /** Serves an empty site for this test alone, for what would disturb the demo's other tests. */
  startSite: async ({ page }, use) => {
    const data = mkdtempSync(join(tmpdir(), "quoin-"))
    let quoin: Awaited<ReturnType<typeof createQuoin>> | undefined
    await use(async (config = {}) => {
      quoin = await createQuoin({ ...CONFIG, ...config }, { data })
      const admin = `${await quoin.listen({ port: 0 })}admin/`
      async function signIn(role: string) {
        const { email } = await quoin.users.add(`${role}@example.com`, role)
        await page.request.post(await quoin.users.signInLink(email))
      }
      return { quoin, admin, signIn }
    })
    await page.close()
    await quoin?.close()
    rmSync(data, { recursive: true })
  },
})
