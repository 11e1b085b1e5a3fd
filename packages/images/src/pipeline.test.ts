import { rmSync } from "node:fs"
import { join } from "node:path"
import sharp from "sharp"
import { expect, test, vi } from "vitest"
import { animation, corners, difference, middle, phonePhoto, quadrants, solid } from "../../../test/support/pictures.ts"
import { setUp } from "../../../test/support/pipeline.ts"
import { image } from "./index.ts"

const infoOf = (file) => sharp(file, { animated: true }).metadata()
const near = (color) => color.map((value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 4))

test("a phone photo comes out upright, without its EXIF data", async () => {
  const file = await setUp().make(await phonePhoto(), ["default", ["thumbnail", [100, 100]]])
  expect(await corners(file)).toBe("red green blue yellow")
  expect(await sharp(file).metadata()).toMatchObject({ width: 100, height: 50, format: "jpeg", isProgressive: true })
  expect((await sharp(file).metadata()).exif).toBeUndefined()
})

test.each([50, 900])("a crop to %i pixels follows the point of interest of the upright picture", async (side) => {
  const { make } = setUp()
  const format = ["default", ["crop", [side, side]]]
  expect(await corners(await make(await phonePhoto(), format, [0.1, 0.5]))).toBe("red red blue blue")
  expect(await corners(await make(await phonePhoto(), format, [0.9, 0.5]))).toBe("green green yellow yellow")
})

test("processors apply in the order listed", async () => {
  const { make } = setUp()
  const bytes = await quadrants().png().toBuffer()
  const twice = await make(
    bytes,
    [
      ["crop", [100, 100]],
      ["crop", [80, 20]],
      ["thumbnail", [40, 40]],
    ],
    [0.9, 0.9],
  )
  expect(await corners(twice)).toBe("yellow yellow yellow yellow")
  expect(await sharp(twice).metadata()).toMatchObject({ width: 40, height: 10 })
})

test("a rendition is made once, and its name changes only when its pixels may", async () => {
  const { pipeline, storage } = setUp()
  const source = await pipeline.add(await phonePhoto())
  const plan = (processor, ppoi) => pipeline.plan(source, [[processor, [50, 50]]], ppoi)
  const write = vi.spyOn(storage, "write")
  const make = (options?) => pipeline.make([plan("crop", [0, 0])], options)
  expect([...(await Promise.all([make(), make()])), await make()]).toEqual([1, 0, 0])
  expect(write).toHaveBeenCalledOnce()
  expect(await make({ force: true })).toBe(1)
  expect(plan("crop", [1, 1]).name).not.toBe(plan("crop", [0, 0]).name)
  expect(plan("thumbnail", [1, 1]).name).toBe(plan("thumbnail", [0, 0]).name)
})

test("renditions that are made together read their source once, and look as they do when made alone", async () => {
  const [together, alone] = [setUp(), setUp()]
  const bytes = await phonePhoto(1200, 900)
  const formats = [[["crop", [100, 100]]], [["crop", [600, 200]]], [["thumbnail", [500, 500]]], [["crop", [1500, 100]]]]
  const source = await together.pipeline.add(bytes)
  const planned = formats.map((format) => together.pipeline.plan(source, format, [0.4, 0.45]))
  const read = vi.spyOn(together.storage, "read")
  await together.pipeline.make(planned)
  expect(read).toHaveBeenCalledOnce()
  for (const [i, { name }] of planned.entries()) {
    expect(
      await difference(await together.pipeline.read(name), await alone.make(bytes, formats[i], [0.4, 0.45])),
    ).toBeLessThan(1.5)
  }
})

test("the queue works on no more images at a time than it is told", async () => {
  const busy = { now: 0, most: 0 }
  const slow = (next) => (picture, context) => {
    const edit = async (image) => {
      busy.most = Math.max(busy.most, ++busy.now)
      await new Promise((resolve) => setTimeout(resolve, 30))
      busy.now--
      return image
    }
    return next(picture.edit(edit), context)
  }
  const { pipeline } = setUp({ processors: { slow }, concurrency: 2 })
  const sources = await Promise.all(
    [1, 2, 3, 4, 5, 6].map(async (r) => pipeline.add(await solid({ r, g: 0, b: 0 }).png().toBuffer())),
  )
  await pipeline.make(sources.map((source) => pipeline.plan(source, ["slow"])))
  expect(busy.most).toBe(2)
})

const editing = (edit, size?) => (next) => (picture, context) => next(picture.edit(edit, size?.(picture)), context)
const flop = editing((image) => image.flop())

test("a site's own processors run in the order listed, whatever order sharp would choose", async () => {
  const border = editing(
    (image) => image.extend({ left: 100, background: "#0f0" }),
    ({ width, height }) => ({ width: width + 100, height }),
  )
  const { make } = setUp({ processors: { flop, border } })
  const bytes = await quadrants().png().toBuffer()
  const crop = ["crop", [100, 100]]
  expect(await corners(await make(bytes, [crop, "flop"], [0, 0]))).toBe("red red blue blue")
  expect(await corners(await make(bytes, ["flop", crop], [0, 0]))).toBe("green green yellow yellow")
  expect(await corners(await make(bytes, [crop, "border", "flop"], [0, 0]))).toBe("red green blue green")
})

test("a processor wraps those after it, takes arguments, and cannot change what names the rendition", async () => {
  const seen = []
  const last = (next, side) => (picture, context) => {
    seen.push(context)
    context.saveOptions.quality = 5
    return next(picture, context).crop({ width: side, height: side })
  }
  const { pipeline } = setUp({ processors: { last } })
  const planned = pipeline.plan(
    await pipeline.add(await phonePhoto()),
    [["last", 30], ["crop", [90, 60]], "webp"],
    [0.2, 0.3],
  )
  expect(planned).toMatchObject({ width: 30, height: 30, saveOptions: { quality: 5 } })
  expect(seen).toMatchObject([{ name: planned.name, extension: "webp", ppoi: [0.2, 0.3] }])
  for (const key of ["name", "extension", "ppoi"])
    expect(() => Object.assign(seen[0], { [key]: "x" })).toThrow(TypeError)
  expect(() => seen[0].ppoi.fill(0)).toThrow(TypeError)
})

test("a stock processor can be replaced, also within default, and its version changes the names", async () => {
  const bytes = await quadrants().jpeg().toBuffer()
  expect(await corners(await setUp({ processors: { process_jpeg: flop } }).make(bytes, ["default"]))).toBe(
    "green red yellow blue",
  )
  const nameWith = async (processors) => {
    const { pipeline } = setUp({ processors })
    return pipeline.plan(await pipeline.add(bytes), ["default"]).name
  }
  const versions = [{}, { process_jpeg: flop }, { process_jpeg: Object.assign((next) => next, { version: 2 }) }]
  expect(new Set(await Promise.all(versions.map(nameWith))).size).toBe(3)
})

test("an edit that changes the size without saying so is an error, and writes nothing", async () => {
  const { make, pipeline } = setUp({ processors: { turn: editing((image) => image.rotate(90)) } })
  await expect(make(await phonePhoto(), ["turn"])).rejects.toThrow("left 200×400 pixels. Pass that size")
  for await (const name of pipeline.stored("renditions")) expect.fail(name)
})

test.each(["gif", "webp"])("an animated %s stays animated, with its timing, through crops and edits", async (type) => {
  const { make } = setUp({ processors: { flop } })
  for (const more of [[], ["flop"], ["avif"], ["grayscale"]]) {
    const file = await make(await animation(type), ["default", ["crop", [20, 20]], ...more])
    expect(await infoOf(file)).toMatchObject({ pages: 3, delay: [100, 200, 300] })
  }
})

test("the type is the source's if browsers show it, or what a processor or the format chooses", async () => {
  const { make } = setUp()
  const typeOf = async (image, format) => (await infoOf(await make(await image.toBuffer(), format))).format
  const clear = () => solid("#f000", 40, 40, 4)
  expect(await typeOf(solid("#f00").png({ palette: true }), ["default"])).toBe("png")
  expect(await typeOf(solid("#f00").tiff(), ["default"])).toBe("jpeg")
  expect(await typeOf(clear().tiff({ compression: "none" }), { processors: ["websafe"], type: "tiff" })).toBe("png")
  expect(await typeOf(solid("#f00").png(), ["webp"])).toBe("webp")
  expect(await typeOf(solid("#f00").png(), ["avif"])).toBe("heif")
  expect(await middle(await make(await clear().png().toBuffer(), { processors: [], type: "jpeg" }))).toEqual([
    255, 255, 255,
  ])
  expect(new Set(await middle(await make(await solid("#f00").png().toBuffer(), ["grayscale"]))).size).toBe(1)
})

test("an RGB profile is kept on request and otherwise applied, CMYK becomes sRGB, and the colour stays", async () => {
  const { make } = setUp()
  const wide = await solid("#c83232", 200, 200).withIccProfile("p3").jpeg().toBuffer()
  const print = await solid("#c83232").withIccProfile("cmyk").toColourspace("cmyk").jpeg().toBuffer()
  const { icc } = await infoOf(wide)
  const format = (...processors) => ({ processors: [...processors, ["thumbnail", [50, 50]]], widths: [20] })
  for (const [processors, kept] of [
    [["default"], icc],
    [[], undefined],
  ]) {
    const file = await make(wide, format(...processors))
    expect([(await infoOf(file)).icc, await middle(file)]).toEqual([kept, near([200, 50, 50])])
  }
  const converted = await make(print, ["default"])
  expect(await infoOf(converted)).toMatchObject({ space: "srgb", hasProfile: false })
  expect(await middle(converted)).toEqual(near(await middle(print)))
})

test("a format's other widths and types are planned with it, as far as the original has the pixels", async () => {
  const { pipeline } = setUp()
  const format = { processors: [["crop", [100, 50]]], widths: [50, 100, 200, 800], alternatives: ["webp"] }
  const planned = pipeline.plan(await pipeline.add(await phonePhoto()), format)
  expect(planned.variants.map(({ type, width, height }) => `${type} ${width}×${height}`)).toEqual([
    "webp 100×50",
    "webp 50×25",
    "webp 200×100",
    "jpeg 50×25",
    "jpeg 200×100",
  ])
  expect(await pipeline.make([planned])).toBe(6)
})

test("removing an original takes its renditions along, and a lost master is made again", async () => {
  const { pipeline, folder, storage } = setUp()
  const source = await pipeline.add(Buffer.from('<svg width="9" height="9"/>'))
  rmSync(join(folder, "masters"), { recursive: true })
  expect(await pipeline.make([pipeline.plan(source, [])])).toBe(1)
  await pipeline.remove(source.hash)
  for await (const key of storage.list(".")) expect.fail(key)
})

test("a mistake in a format is named", () => {
  const { pipeline } = setUp({ processors: { loop: ["loop"] } })
  expect(() => pipeline.check(["sharpen"])).toThrow('There is no image processor "sharpen"')
  expect(() => pipeline.check([["crop", [400]]])).toThrow('"crop" needs a size in whole pixels')
  expect(() => pipeline.check(["loop"])).toThrow("lists itself")
  expect(() => pipeline.check({ processors: [], type: "jpg" })).toThrow('There is no image type "jpg"')
  expect(() => pipeline.check("default")).toThrow("is a list of processors")
  for (const options of [undefined, { format: {} }]) expect(() => image(options)).toThrow("needs formats")
  expect(() => image({ formats: { alt: [] } })).toThrow('cannot be named "alt"')
})
