import { expect, test } from "vitest"
import { decimalSign, parseNumber } from "./numbers.ts"

test.each([
  ["en", "1,5", 1.5],
  ["de", "1.5", 1.5],
  ["de", " 1.234,50 ", 1234.5],
  ["de", "1,234.50", 1234.5],
  ["de", "1,234", 1.234],
  ["en", "1.234", 1.234],
  ["en", "0,125", 0.125],
  ["en", "1,234,567", 1_234_567],
  ["en-IN", "12,34,567.5", 1_234_567.5],
  ["de-CH", "1’234.5", 1234.5],
  ["fr", "−1\u202f234,5", -1234.5],
  ["ar", "١٢٫٥", 12.5],
  ["ja", "１２．５", 12.5],
  ["en", ",5", 0.5],
  ["en", "5.", 5],
  ["en", "1e3", 1000],
  ["en", "-0", 0],
])("in %s, %j is %d", (locale, typed, number) => {
  expect(parseNumber(typed, decimalSign(locale))).toBe(number)
})

test.each([
  ["en", "1,234"],
  ["de", "1.234"],
  ["en", "1,2,3"],
  ["en", "1,234,5"],
  ["en", "12 5"],
  ["en", "0x10"],
  ["en", "-"],
  ["en", "Infinity"],
  ["en", "12345678901234567890"],
])("in %s, %j is not read as a number", (locale, typed) => {
  expect(parseNumber(typed, decimalSign(locale))).toBeUndefined()
})

test("where only whole numbers are asked for, a thousands separator is not ambiguous", () => {
  expect([parseNumber("1,234", ".", true), parseNumber("1.234", ",", true)]).toEqual([1234, 1234])
})

test("a text of more than 1,000 characters is not read as a number", () => {
  expect(parseNumber("7".padStart(1000, "0"), ".")).toBe(7)
  expect(parseNumber("7".padStart(1001, "0"), ".")).toBeUndefined()
})
