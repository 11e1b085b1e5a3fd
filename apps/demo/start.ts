// What `npm start` runs: it fills the demo on its first start, serves it, and prints the way in.
// The script says `exec` so that stopping npm stops the server; what follows its `||` is for Windows, which has none.
import { fileURLToPath } from "node:url"
import { createQuoin, type Quoin, QuoinError } from "quoin"
import config from "./quoin.config.ts"
import { MEMBER } from "./seed/members.ts"
import { seed } from "./seed/pages.ts"
import { seedReview } from "./seed/review.ts"

const ADMIN = "admin@example.com"

async function waysIn({ users, visitors }: Quoin, url: string): Promise<string> {
  const lines = [`Site:    ${url}`, `Sign in: ${await users.signInLink(ADMIN)}`]
  const [member] = (await visitors.list({ search: MEMBER })).items
  if (member) lines.push(`Member:  ${await visitors.signInLink(member.id)}`)
  return [...lines, "Mail is printed here, sign-in links too."].join("\n")
}

try {
  const data = process.env.QUOIN_DATA || fileURLToPath(new URL(".quoin", import.meta.url))
  const quoin = await createQuoin(config, { data, development: true })
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => quoin.close().then(() => process.exit()))
  const users = await quoin.users.list()
  const admin = users.find(({ email }) => email === ADMIN) ?? (await quoin.users.add(ADMIN, "admin"))
  const isEmpty = !(await quoin.pages.list()).items.length
  if (isEmpty) {
    console.error("Seeding the demo…")
    await seed(quoin)
  }
  const url = await quoin.listen()
  // Only now is the address known, which the mail about the review links to.
  if (isEmpty) await seedReview(quoin, admin)
  // `npm run dev` does its own serving.
  if (process.argv.includes("--seed-only")) await quoin.close()
  else console.log(await waysIn(quoin, url))
} catch (error) {
  console.error(error instanceof QuoinError ? error.message : error)
  process.exit(1)
}
