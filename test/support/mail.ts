import { once } from "node:events"
import { SMTPServer } from "smtp-server"
import { onTestFinished, vi } from "vitest"

/**
 * A real SMTP server on loopback, which `SMTP_URL` names until the test ends. While `down`, it turns mail away. `codes` has
 * the code with which it refuses an address, and `asked` each recipient that it has been given.
 */
export async function startMailServer() {
  const inbox = { mails: [], down: false, refused: 0, codes: {}, asked: [] }
  const refusalOf = (address: string) =>
    inbox.codes[address] && Object.assign(new Error("Not here"), { responseCode: inbox.codes[address] })
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onConnect: (_, done) => done(inbox.down && ++inbox.refused ? new Error("Down") : undefined),
    onMailFrom: ({ address }, _, done) => done(refusalOf(address)),
    onRcptTo({ address }, _, done) {
      inbox.asked.push(address)
      done(refusalOf(address))
    },
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString()
      const [head, ...body] = raw.split("\r\n\r\n")
      const text = /: base64/i.test(head)
        ? Buffer.from(body.join(""), "base64").toString()
        : decodeURIComponent(
            body
              .join("\n\n")
              .replaceAll("=\r\n", "")
              .replaceAll("%", "%25")
              .replace(/=([\dA-F]{2})/g, "%$1"),
          )
      inbox.mails.push({
        to: envelope.rcptTo.map(({ address }) => address),
        head,
        text,
        link: /https?:\S+/.exec(text)?.[0],
      })
      done()
    },
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${server.server.address().port}`)
  onTestFinished(() => {
    vi.unstubAllEnvs()
    server.close()
  })
  return inbox
}
