import { expect, test } from "vitest"
import { normalized } from "./unicode.ts"

test("text is normalised as usual, and only a run of marks that no script has is broken up", () => {
  const heavy = `a${"\u0301\u0316".repeat(15)}`
  for (const text of ["Gro\u0308ße", "ｶﾞ", "हिन्दी", heavy])
    expect(normalized(text, "NFKD")).toBe(text.normalize("NFKD"))
  const runs = normalized(`a${"\u0301\u0316".repeat(30_000)}`).split("\u034f")
  expect(Math.max(...runs.map(({ length }) => length))).toBeLessThanOrEqual(32)
})
