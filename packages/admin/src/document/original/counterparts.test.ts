import { expect, test } from "vitest"
import { counterpartsOf } from "./counterparts.ts"

/** The first letter of an id is the block's type. */
const content = (ids: string) => ({ main: ids.split(" ").map((id) => ({ id, type: id[0], data: {} })) })
const pairs = (...all: string[]) => Object.fromEntries(counterpartsOf(...all.map(content)))

test("copied blocks pair by their ids, wherever they have moved", () => {
  expect(pairs("t2 t1", "t1 t2 t3")).toEqual({ t1: "t1", t2: "t2" })
})

test("other blocks pair by type and order", () => {
  expect(pairs("t7 i7 t2 t8 t9", "i1 t1 t2 t3")).toEqual({ t7: "t1", i7: "i1", t2: "t2", t8: "t3" })
})

test("the copy of a block that the original has lost does not pair with a new one", () => {
  expect(pairs("t1", "t2", "t1")).toEqual({ t1: "t1" })
})
