import { definePlugin, sectionTree } from "@quoin/core"
import { expect, test } from "vitest"
import { linesOf } from "./plan.ts"

const plugins = new Map([["row", definePlugin({ type: "row", sections: 1, sideBySide: { widths: "widths" } })]])

/** Each line's columns as percentages of the width. */
function percentages(count, widths, width = 800) {
  const children = Array.from({ length: count }, (_, index) => ({ id: `b${index}`, type: "text", data: {} }))
  const [section] = sectionTree(plugins, [{ id: "row", type: "row", data: { widths } }, ...children]).roots
  return linesOf(section, width).map((line) => line.map(({ share }) => Math.round(share * 100)))
}

test.each([
  ["columns are equal without widths", 3, undefined, [[33, 33, 33]]],
  ["widths are a ratio", 2, "3:1", [[75, 25]]],
  ["or a list of numbers", 2, [1, 4], [[20, 80]]],
  ["a column beyond the widths has a share of 1", 3, "2:1", [[50, 25, 25]]],
  ["so has one whose share makes no sense", 4, "wide:-2:0:Infinity", [[25, 25, 25, 25]]],
  ["a lone column leaves room for a second", 1, undefined, [[50]]],
  ["room is left for all that have a share", 2, "2:1:1", [[50, 25]]],
  ["too many columns go on in another line", 6, undefined, [[20, 20, 20, 20, 20], [20]]],
])("%s", (_, count, widths, lines) => {
  expect(percentages(count, widths)).toEqual(lines)
})

test("on a phone, columns stack", () => {
  expect(percentages(2, "2:1", 360)).toEqual([])
})
