import { expect, test } from "vitest"
import { TIDY } from "./tidy.ts"

test("an address loses its line breaks with the spaces around them, and keeps other spaces", () => {
  expect(TIDY.email(" ada@ \r\n  exam\u200bple.com\t")).toBe("ada@example.com")
  expect(TIDY.email("ada  \ufeff@example.com")).toBe("ada  @example.com")
})
