import sharp from "sharp"
import { expect, test } from "vitest"
import { solid } from "../../../../test/support/pictures.ts"
import { setUp } from "../../../../test/support/pipeline.ts"

const svg = (inner: string) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">${inner}</svg>`)

test.each([
  ["jpeg", 16_383, ["webp"], "webp"],
  ["jpeg", 16_384, ["webp"], "jpeg"],
  ["png", 20_000, { processors: ["default"], type: "webp" }, "png"],
  ["jpeg", 16_385, ["avif"], "jpeg"],
  ["tiff", 65_501, ["default"], "png"],
  ["jpeg", 20_000, [["thumbnail", [5000, 5000]], "webp"], "webp"],
])("a %s that is %i pixels long, in the format %j, becomes a %s", async (type, length, format, expected) => {
  for (const size of [
    [length, 8],
    [8, length],
  ]) {
    const bytes = await solid("#f00", ...size)
      .toFormat(type, { compression: "lzw" })
      .toBuffer()
    expect((await sharp(await setUp().make(bytes, format)).metadata()).format).toBe(expected)
  }
})

test("a width that its type cannot hold is left out", async () => {
  const { pipeline } = setUp()
  const source = await pipeline.add(await solid("#f00", 20_000, 20).jpeg().toBuffer())
  const format = { processors: [["thumbnail", [1000, 1000]]], type: "webp", widths: [2000, 18_000] }
  expect(pipeline.plan(source, format).variants.map(({ width }) => width)).toEqual([2000])
})

test("a drawing with too many elements, points or style rules is refused, but one that is in the library stays usable", async () => {
  const { pipeline } = setUp()
  const paths = svg('<path d="M1 1h2v2z"/>'.repeat(50_000))
  const long = svg(`<path d="M1 1${"h1v1".repeat(10_000)}"/>`.repeat(320))
  for (const bytes of [paths, long, svg(`<style>${".a{fill:red}".repeat(50_000)}</style>`)]) {
    await expect(pipeline.add(bytes)).rejects.toMatchObject({
      reason: "too-large",
      message: expect.stringContaining("too detailed"),
    })
  }
  const source = { ...(await pipeline.add(svg(""))), hash: await pipeline.keep(paths) }
  expect(await pipeline.make([pipeline.plan(source, ["default"])])).toBe(1)
})

test("a long drawing keeps characters that lie across the slices in which it is read", async () => {
  const text = "😀ü".repeat(50_000)
  expect(String(await setUp().make(svg(`<desc>${text}</desc>`), []))).toContain(text)
})
