import { readdirSync, readFileSync } from "node:fs"
import sharp from "sharp"
import { describe, expect, test } from "vitest"
import { corpus, corpusFiles, hasCorpus } from "../../../../test/support/corpus.ts"
import { animation, corners, difference, middle, quadrants, solid } from "../../../../test/support/pictures.ts"
import { setUp } from "../../../../test/support/pipeline.ts"

/** Red and green above blue and yellow, as a BMP of 2×2 pixels. */
function bmp({ bits = 24, width = 2, height = 2 } = {}) {
  const rows = [
    ["0000ff", "00ff00"],
    ["ff0000", "00ffff"],
  ].map((row) =>
    row
      .map((bgr) => bgr.padEnd(bits / 4, "0"))
      .join("")
      .padEnd(16, "0"),
  )
  const header = Buffer.alloc(54)
  header.write("BM")
  for (const [at, value] of [
    [2, 70],
    [10, 54],
    [14, 40],
    [18, width],
    [22, height],
    [26, 1 + (bits << 16)],
  ])
    header.writeInt32LE(value, at)
  return Buffer.concat([header, Buffer.from((height > 0 ? rows.reverse() : rows).join(""), "hex")])
}

test.each([{}, { bits: 32 }, { height: -2 }])("a BMP with %j looks right", async (options) => {
  const file = await setUp().make(bmp(options), { processors: [], type: "png" })
  expect([await corners(file), (await sharp(file).metadata()).hasAlpha]).toEqual(["red green blue yellow", false])
})

test("a file that is refused says why, and leaves nothing behind", async () => {
  const { pipeline, folder } = setUp()
  const noise = () => sharp({ create: { width: 300, height: 300, channels: 3, noise: { type: "gaussian" } } })
  const cut = (bytes) => bytes.subarray(0, bytes.length * 0.8)
  const refusals = [
    [Buffer.from("Dear all,"), "This file is not an image"],
    [Buffer.from("<html><svg></svg></html>"), "This file is not an image"],
    [Buffer.alloc(0), "This file is empty"],
    [Buffer.from([0, 0, 1, 0, 1, 0]), "ICO files are not supported"],
    [Buffer.from("<svg><path"), "This SVG file is damaged"],
    [Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"), "This HEIC file is damaged"],
    [cut(bmp()), "This BMP file is damaged"],
    [cut(await animation("gif")), "This GIF file is damaged"],
    [bmp({ width: 20_000, height: 20_000 }), "This image has 400 megapixels; the limit is 250"],
    [new Uint8Array(100_000_001), "The limit is 100 MB"],
  ]
  for (const type of ["jpeg", "png", "gif", "webp", "avif", "tiff"]) {
    refusals.push([
      cut(await noise().toFormat(type, { effort: 1 }).toBuffer()),
      `This ${type.toUpperCase()} file is damaged or incomplete`,
    ])
  }
  for (const [bytes, message] of refusals) await expect(pipeline.add(bytes), message).rejects.toThrow(message)
  expect(readdirSync(folder)).toEqual([])
})

test("an upload tells its average colour, and says so if only its first page is used", async () => {
  const { pipeline } = setUp()
  expect(await pipeline.add(await solid("#336699").png().toBuffer())).toMatchObject({
    color: "#336699",
    animated: false,
  })
  const pages = await sharp(await animation("gif"), { animated: true })
    .tiff()
    .toBuffer()
  expect(await pipeline.add(pages)).toMatchObject({
    height: 40,
    note: "Only the first of this file's 3 pages is used.",
    noteI18n: { template: "Only the first of this file's {0} pages is used.", values: [3] },
  })
  expect(await pipeline.add(await animation("gif"))).not.toHaveProperty("note")
})

test("an error carries the template and the values of its message", async () => {
  await expect(setUp().pipeline.add(Buffer.from("%PDF-1.7"))).rejects.toMatchObject({
    message: "PDF files are not supported. Use a JPEG, PNG, GIF, WebP, AVIF, HEIC, TIFF, BMP or SVG file.",
    i18n: { template: "{0} files are not supported. Use a {1} or SVG file.", values: ["PDF", expect.any(String)] },
  })
})

describe("an SVG", () => {
  const svg = (inner: string, root = 'width="40" height="20"') =>
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" ${root}>${inner}</svg>`)
  const drawing = quadrants().options.input.buffer

  test("stays a vector through crops, and is drawn where a format needs pixels", async () => {
    const { make } = setUp()
    for (const [more, type] of [
      [[], "svg"],
      [["webp"], "webp"],
    ]) {
      const file = await make(drawing, ["default", ["crop", [600, 600]], ...more], [1, 0.5])
      expect([(await sharp(file).metadata()).format, await corners(file)]).toEqual([type, "green green yellow yellow"])
    }
    expect((await sharp(await make(drawing, ["grayscale"])).metadata()).format).toBe("png")
  })

  test.each([
    '<script>evil()</script><rect onload="evil()" ONCLICK="evil()"/>',
    '<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" src="evil"/></foreignObject>',
    '<a href="javascript:evil()"><text>a</text></a><use x:href="evil.svg#a"/><image href="//evil/a.png"/>',
    '<a><set attributeName="href" to="javascript:evil()"/></a><image href="data:image/svg+xml,evil"/>',
    '<g xml:base="evil"><h:img xmlns:h="http://www.w3.org/1999/xhtml" src="evil"/></g><?xml-stylesheet href="evil"?>',
  ])("loses what runs or loads: %s", async (inner) => {
    expect(String(await setUp().make(svg(inner), []))).not.toContain("evil")
  })

  test("keeps its own references, and loses those of its style sheets to anything else", async () => {
    const css =
      '@import "a.css"; a { fill: url(#own); b: URL( "a"); c: \\75 r\\l(a); d: image-set("a" 1x); e: ur<![CDATA[l(a) }]]>'
    const file = String(await setUp().make(svg(`<style>${css}</style><use x:href="#own" fill="url(a#b)"/>`), []))
    expect(file.match(/url\(.{5}|@import\s|image-set\(/gi)).toEqual(["url(#own)"])
    expect(file).toContain('xlink:href="#own"')
  })

  test.each([
    ['viewBox="0 0 30 10"', 30, 10],
    ['width="100%" height="100%" viewBox="0,0,30,10"', 30, 10],
    ['width="1in" viewBox="0 0 30 10"', 96, 32],
    ['width="30pt" height="25.4mm"', 40, 96],
    ['width="1e6" height="5e5"', 8192, 4096],
    ["", 300, 150],
  ])("with %s measures %i×%i", async (root, width, height) => {
    expect(await setUp().pipeline.add(svg("", root))).toMatchObject({ width, height })
  })

  test("reads alike in any encoding, after blank lines, and with entities", async () => {
    const { make } = setUp()
    const text = String(svg("<text>Zürich</text>"))
    const saved = [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(`\r\n<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<!-- <made> -->${text}`, "latin1"),
      Buffer.from(`<!DOCTYPE svg [<!ENTITY town "Zürich">]>${text.replace("Zürich", "&town;")}`),
    ]
    for (const bytes of saved) expect(await make(bytes, [])).toEqual(await make(Buffer.from(text), []))
    const swelling = `<!DOCTYPE svg [<!ENTITY a "${"a".repeat(30_000)}">]>${svg("&a;".repeat(30_000))}`
    await expect(make(Buffer.from(swelling), [])).rejects.toThrow("20 MB at most")
  })

  test("nests its elements 256 deep at most", async () => {
    const { pipeline } = setUp()
    const nested = (depth) => Buffer.from(svg("<g>".repeat(depth) + "</g>".repeat(depth)))
    expect(await pipeline.add(nested(250))).toMatchObject({ type: "svg" })
    await expect(pipeline.add(nested(257))).rejects.toThrow("256 deep at most")
  })
})

describe.skipIf(!hasCorpus)("real files", () => {
  const read = (path: string) => readFileSync(corpus(path))
  const THUMBNAIL = ["default", ["thumbnail", [120, 120]]]

  test("all eight orientations give the same crop", async () => {
    const { make } = setUp()
    const crops = []
    for (const name of corpusFiles("exif-orientation", /jpg$/)) {
      crops.push(await make(read(`exif-orientation/${name}`), [["crop", [200, 300]]], [0.1, 0.5]))
    }
    expect(crops).toHaveLength(8)
    for (const crop of crops) expect(await difference(crop, crops[0])).toBeLessThan(4)
  })

  test.each(corpusFiles("camera", /^[^/]+\.(?!md|ico)\w+$/))(
    "%s looks as its original does, without metadata",
    async (name) => {
      const bytes = read(`camera/${name}`)
      const file = await setUp().make(bytes, THUMBNAIL)
      const { pages = 1, exif, xmp, format } = await sharp(file).metadata()
      expect([pages, exif, xmp]).toEqual([/animated\./.test(name) ? 42 : 1, undefined, undefined])
      expect(format).toMatch(name.endsWith("svg") ? /svg/ : /jpeg|png|gif|webp|heif/)
      expect(file.length).toBeLessThan(pages > 1 ? 300_000 : 40_000)
      // sharp cannot read a BMP, but the same picture is there as a TIFF.
      const original = name === "rgb.bmp" ? read("camera/rgb.tif") : bytes
      const onWhite = (bytes) =>
        sharp(bytes).autoOrient().resize(64, 64, { fit: "fill" }).flatten({ background: "#fff" }).png().toBuffer()
      if (!/heic$/i.test(name)) expect(await difference(await onWhite(file), await onWhite(original))).toBeLessThan(5)
    },
  )

  test("an iPhone's HEIC is turned once and keeps its profile, and one that is cut off is refused", async () => {
    const { make, pipeline } = setUp()
    const bytes = read("camera/large-iphone13-rotated.HEIC")
    const file = await make(bytes, THUMBNAIL)
    expect(await sharp(file).metadata()).toMatchObject({
      width: 90,
      height: 120,
      icc: (await sharp(bytes, { unlimited: true }).metadata()).icc,
    })
    expect(await middle(file)).toHaveLength(3)
    await expect(pipeline.add(bytes.subarray(0, 1_000_000))).rejects.toThrow("This HEIC file is damaged")
  })

  test("an APNG says that only its first frame is used, and an ICO that it is not supported", async () => {
    const { pipeline } = setUp()
    expect((await pipeline.add(read("camera/animated-apng.png"))).note).toMatch("Only the first frame")
    await expect(pipeline.add(read("camera/multisize.ico"))).rejects.toThrow("ICO files are not supported")
  })

  test("of PngSuite, 161 files are accepted and 14 refused", async () => {
    const { make } = setUp()
    const verdicts = { valid: [], invalid: [] }
    for (const name of corpusFiles("pngsuite", /\.png$/)) {
      const made = make(read(`pngsuite/${name}`), ["default", ["crop", [20, 10]]])
      verdicts[name.split("/")[0]].push(
        await made.then(
          () => "accepted",
          (error) => error.name,
        ),
      )
    }
    expect(verdicts).toEqual({ valid: Array(161).fill("accepted"), invalid: Array(14).fill("ImageError") })
  })
})
