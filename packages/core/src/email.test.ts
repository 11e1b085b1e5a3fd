import { fullFormats } from "ajv-formats/dist/formats.js"
import fc from "fast-check"
import { expect, test } from "vitest"
import { isEmail, readEmail } from "./email.ts"

test.each([
  ["jörg@example.org", "jörg@example.org"],
  ["jo\u0308rg@example.org", "jörg@example.org"],
  ["Info@müller.example", "Info@müller.example"],
  ["info@xn--mller-kva.example", "info@xn--mller-kva.example"],
  ["\u3000ｔａｒｏ＠ｅｘａｍｐｌｅ．ｊｐ\u3000", "taro@example.jp"],
  ["山田 ＜用户@例子。广告＞", "用户@例子.广告"],
  ["संपर्क@डाटामेल.भारत", "संपर्क@डाटामेल.भारत"],
  ["\u202amailto:a@example.org\u202c\n", "a@example.org"],
])("%j is the address %s", (typed, address) => {
  expect(readEmail(typed)).toBe(address)
  expect(isEmail(address)).toBe(true)
})

test.each(["", "a", "a@", "a b@c.de", "a@b.de，c@d.de", "a@b＠c.de", "a@b.de\r\nBcc: c@d.de", "a@ü.de/x", "a@ü℀.de"])(
  "%j is no address",
  (typed) => expect(readEmail(typed)).toBeUndefined(),
)

test("the format takes no name, and no host of the local network", () => {
  const texts = ["A <a@example.org>", "admin@localhost"]
  expect(texts.map(readEmail)).toEqual(["a@example.org", "admin@localhost"])
  expect(texts.map(isEmail)).toEqual([false, false])
})

test("within ASCII, the format gives the verdicts of Ajv's own expression", () => {
  const piece = fc.constantFrom("a", "B", "1", "a.b", "a.b", ".", "-", "_", "+", "'", "%", "/", "[", " ", "@")
  const half = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""))
  const agrees = (text: string) => isEmail(text) === (fullFormats.email as RegExp).test(text)
  fc.assert(
    fc.property(half, half, (local, domain) => agrees(`${local}@${domain}`)),
    { numRuns: 3000 },
  )
})
