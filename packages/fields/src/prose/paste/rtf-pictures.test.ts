import { expect, test } from "vitest"
import { picturesInRtf } from "./rtf-pictures.ts"

const pict = (kind: string, hex: string) =>
  String.raw`{\pict{\*\picprop{\sp{\sn wzName}{\sv abc}}}\picw10\pich-10${kind}\bliptag-7{\*\blipuid 00ff}${hex}}`
const png = (hex: string) => pict(String.raw`\pngblip`, hex)
const wmf = pict(String.raw`\wmetafile8`, "0a0b")
const read = (body: string) =>
  picturesInRtf(String.raw`{\rtf1 ${body}}`).map((found) => found && `${found.type} ${found.bytes.join()}`)

test.each([
  ["Word's copy for older programs", String.raw`{\*\shppict${png("01\r\n02")}}{\nonshppict${wmf}}`],
  ["the drawing of a floating picture", String.raw`{\shp{\sp{\sn pib}{\sv ${png("0102")}}}{\shprslt${wmf}}}`],
  ["a bullet or a letterhead", String.raw`{\*\listpicture${png("09")}}{\headerr${png("09")}}${png("0102")}`],
  ["text that looks like RTF", String.raw`\{\\pict \}\}${png("0102")}`],
])("%s is no picture of its own", (_, body) => {
  expect(read(body)).toEqual(["image/png 1,2"])
})

test("a picture that cannot be read keeps its place among the others", () => {
  const body = wmf + png("0g") + png("012") + pict(String.raw`\jpegblip`, "FFd8")
  expect(read(body)).toEqual([undefined, undefined, undefined, "image/jpeg 255,216"])
})
