import { expect, test } from "vitest"
import { utf8Of } from "./utf8.ts"

test.each(["a", "é", "語", "😀", "\ud800"])(
  "%s is encoded as Node would, wherever a slice or a buffer ends",
  (letter) => {
    for (const start of ["", "x"]) {
      const pieces = [start + letter.repeat(150_000), "", "<p>", letter.repeat(1024)]
      const buffers = utf8Of(pieces)
      utf8Of(["Another page must not overwrite it"])
      expect(Buffer.concat(buffers).equals(Buffer.from(pieces.join("")))).toBe(true)
    }
  },
)
