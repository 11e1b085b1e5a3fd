import { expect, test } from "vitest"
import { SharedText } from "./shared.ts"

const plain = (text: string) => ({ type: "text", text })
const bold = (text: string) => ({ ...plain(text), marks: [{ type: "bold" }] })
const paragraph = (...content) => ({ type: "paragraph", content })
const textOf = (...first) => ({ type: "doc", content: [paragraph(...first), paragraph(plain("Second."))] })

test("a mark whose end someone else removes stays out of the next paragraph, also after the next edit", () => {
  const [ada, bo] = [0, 1].map(() => SharedText.of(textOf(plain("Say "), bold("hello"), plain(" now."))))
  ada.set(textOf(bold("Say hello"), plain(" now.")))
  bo.set(textOf(plain("Say hello now.")))
  ada.apply(bo.state)
  bo.apply(ada.state)
  expect(ada.value).toEqual(bo.value)
  expect(ada.value.content[1]).toEqual(paragraph(plain("Second.")))

  const next = textOf(bold("Say"), plain(" hello now!"))
  ada.set(next)
  bo.apply(ada.state)
  expect(bo.value).toEqual(next)
})
