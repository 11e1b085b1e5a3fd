import { expect, test } from "vitest"
import { compileSchema } from "./compile.ts"
import { slugify } from "./slug.ts"
import { TIDY } from "./tidy.ts"

test.each([
  ["date", "２０２６－０１－０２", "2026-01-02"],
  ["date", "２０２６ー１ー２", "2026-01-02"],
  ["date", "2026年1月2日", "2026-01-02"],
  ["date", "٢٠٢٦/٠١/٠٢", "2026-01-02"],
  ["iso-time", "０９：３０：００", "09:30:00"],
  ["time", "０９：３０：００＋０９：００", "09:30:00+09:00"],
  ["date-time", "２０２６－０１－０２Ｔ０９：３０：００Ｚ", "2026-01-02T09:30:00Z"],
  ["email", "ｊöｒｇ＠ｅｘａｍｐｌｅ．ｏｒｇ", "jörg@example.org"],
])("the %s %s is taken as %s", (format, typed, tidy) => {
  expect(TIDY[format](typed)).toBe(tidy)
  expect(compileSchema({ type: "string", format })(tidy)).toEqual([])
})

test("a date that can be read in two ways is left for the validator", () => {
  expect(TIDY.date("1/2/2026")).toBe("1/2/2026")
})

test.each([
  ["İzmir", "izmir"],
  ["I\u0307ZMI\u0307R", "izmir"],
  ["Diyarbakır’ın İlçeleri", "diyarbakırın-ilçeleri"],
  ["Żółć ė", "żółć-ė"],
  ["Top 1\ufe0f\u20e3 葛\u{e0100}飾", "top-1-葛飾"],
])("the slug of %s is %s, without stray marks", (title, slug) => {
  expect(slugify(title)).toBe(slug)
})
