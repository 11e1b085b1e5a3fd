// The other people of together.ts: the admin's own code for merging and saving, without a screen. They type until they get
// SIGTERM, and then print when the first of them has pressed each key.
import { setTimeout as sleep } from "node:timers/promises"
import { Typist } from "../test/support/typists.ts"
import { kindOf } from "./pages.ts"

const { url, id, people, pace, words } = JSON.parse(process.argv[2])
const TEXTS = Array.from({ length: 1000 }, (_, n) => n).filter((n) => kindOf(n) === "text")
/** The measured person is in the first text. One of these is too, and two are in the next texts, on screen. */
const PLACES = [0, 1, 2, 50, 100, 200, 300, 400, 500].map((n) => ({ block: `b${TEXTS[n]}`, pointer: "/data/text" }))
/** The admin saves after eight seconds without a pause. */
const KEYS_PER_SAVE = 8000 / pace

const typedAt = []
let isTyping = true
process.on("SIGTERM", () => {
  isTyping = false
})

async function type(typist: Typist, n: number) {
  typist.splice(PLACES[n], typist.tokens(PLACES[n]).length, 0, " ")
  for (let count = 1; isTyping; count++) {
    await sleep(pace * (0.5 + Math.random()))
    if (n === 0) typedAt.push(Date.now())
    typist.type(n === 0 ? "§" : words[count % words.length])
    if ((count + 4 * n) % KEYS_PER_SAVE === 0) typist.saving.save(true)
  }
  await typist.saving.save(true)
  typist.hangUp()
}

const typists = await Promise.all(people.map((headers) => new Typist(`${url}admin`, headers, `/pages/${id}`).open()))
console.log("Typing")
await Promise.all(typists.map(type))
console.log(JSON.stringify(typedAt))
process.exit()
