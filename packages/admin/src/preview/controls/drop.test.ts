import { expect, test } from "vitest"
import { boxAt } from "./boxes.ts"
import { dropAt } from "./drop.ts"
import { placeBeside } from "./placing.ts"

const shape = (id: string, [left, top, width, height]: number[], children?) => ({
  id,
  box: boxAt(left, top, width, height),
  children,
})
const main = [
  shape("a", [0, 0, 600, 100]),
  shape(
    "columns",
    [0, 120, 600, 200],
    [
      shape("left", [0, 120, 290, 200]),
      shape("group", [310, 120, 290, 200], [shape("b", [310, 120, 290, 90]), shape("c", [310, 230, 290, 90])]),
    ],
  ),
  shape("empty", [0, 340, 600, 60], []),
]
const sidebar = { region: "sidebar", box: boxAt(700, 0, 200, 40) }
const placeAt = (x: number, y: number, dragged = "a") => dropAt({ x, y }, [main], [sidebar], dragged)?.place

test.each([
  ["above a block's middle", 300, 20, { before: "a" }],
  ["between two blocks", 300, 105, { after: "a" }],
  ["on a section's rim", 100, 315, { after: "columns" }],
  ["in a column's left half", 50, 200, { before: "left" }],
  ["in a column's right half", 250, 140, { after: "left" }],
  ["on the rim of a group that is a column", 596, 200, { after: "group" }],
  ["within that group", 450, 240, { before: "c" }],
  ["in an empty section", 300, 370, { into: "empty" }],
  ["near an empty region", 800, 100, { region: "sidebar" }],
])("a block that is dropped %s lands there", (_, x, y, place) => {
  expect(placeAt(x, y)).toEqual(place)
})

test("a section is not offered its own inside", () => {
  expect(placeAt(450, 240, "columns")).toEqual({ after: "columns" })
})

test("in columns that run from right to left, the right side comes first", () => {
  const columns = [shape("first", [310, 0, 290, 100]), shape("second", [0, 0, 290, 100])]
  expect(dropAt({ x: 580, y: 50 }, [columns], [], "x")).toEqual({
    place: { before: "first" },
    mark: boxAt(600, 0, 0, 100),
  })
})

test.each([
  ["right of a block", boxAt(100, 200, 300, 100), { left: 428, top: 200 }],
  ["left of one at the right edge", boxAt(600, 700, 400, 50), { left: 212, top: 400 }],
  ["below a wide one", boxAt(0, 50, 1000, 100), { left: 640, top: 178 }],
  ["above a wide one at the foot", boxAt(0, 650, 1000, 100), { left: 640, top: 208 }],
])("the fields open %s", (_, block, place) => {
  expect(placeBeside(block, boxAt(0, 0, 1000, 800), 360, 400)).toMatchObject(place)
})
