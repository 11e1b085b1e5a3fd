import { expect, test } from "vitest"
import { gate } from "./support/gate.ts"
import { MINUTE, skip } from "./support/jobs.ts"
import { startSite } from "./support/site.ts"

test("a server closes though a handler never ends, and the next one delivers that event", async () => {
  const hearing = (published) => ({ extensions: [{ name: "a", provides: { events: { published } } }] })
  const { wait, reached } = gate()
  const first = await startSite(hearing(wait))
  await first.publish({})
  await reached
  await first.quoin.close()

  skip(MINUTE)
  const heard = []
  await startSite(
    hearing(({ title }) => heard.push(title)),
    { data: first.data },
  )
  await expect.poll(() => heard).toEqual(["Page"])
})
