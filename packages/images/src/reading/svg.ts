// An SVG is written anew from a list of what only draws. It is then safe wherever it is served, with any headers.
import { setImmediate } from "node:timers/promises"
import { SaxesParser, type SaxesTagNS } from "saxes"
import { ImageError } from "../errors.ts"
import { type Size, thumbnailSize } from "../geometry.ts"
import { msg } from "../i18n.ts"

const SVG = "http://www.w3.org/2000/svg"
const XLINK = "http://www.w3.org/1999/xlink"
const MAX_LENGTH = 20_000_000
/** The parser looks for a namespace in every open element, and sharp draws nothing deeper than this. */
const MAX_DEPTH = 256
/** Each takes some 4 KB of memory whenever the drawing is turned into pixels. A style rule counts as one. */
export const MAX_ELEMENTS = 50_000
/** So many characters of a path take as much as an element. */
const PATH_LENGTH = 250
const SLICE = 65_536
/** A drawing has no real size, and a larger one could not be turned into pixels. */
const LARGEST = { width: 8192, height: 8192 }

const ELEMENTS = new RegExp(
  `^(${`svg g defs symbol use switch style title desc path rect circle ellipse line polyline polygon image text tspan
  textPath linearGradient radialGradient stop pattern clipPath mask marker filter fe[A-Z]\\w+ animate animateMotion
  animateTransform mpath set`
    .split(/\s+/)
    .join("|")})$`,
)
const INSIDE = /^\s*(#|data:(image\/(png|jpe?g|gif|webp)|font\/|application\/(x-)?font))/i

/** Keeps what a drawing draws, and leaves out whatever runs, loads or links. Its root gets a size in pixels. */
export async function cleanSvg(
  bytes: Uint8Array,
  maxElements = Number.POSITIVE_INFINITY,
): Promise<Size & { bytes: Buffer }> {
  const parser = new SaxesParser({ xmlns: true })
  /** The end tag of each open element; null within one that is left out. */
  const open: (string | null)[] = []
  let [markup, css, length] = ["", "", 0]
  const count = (added: number) => {
    length += added
    if (length > MAX_LENGTH)
      throw new ImageError("too-large", msg`An SVG file may have ${MAX_LENGTH / 1e6} MB at most.`)
  }
  count(bytes.length)
  let size: Size | undefined
  let elements = 0
  const countElements = (added: number) => {
    elements += added
    if (elements <= maxElements) return
    const message = msg`This SVG file is too detailed. The limit is ${maxElements} shapes, and a long path counts as several. Simplify it, or save it as a PNG.`
    throw new ImageError("too-large", message)
  }

  // Illustrator abbreviates its namespaces and styles as entities. None is read from elsewhere or expanded twice.
  parser.on("doctype", (doctype) => {
    for (const [, name = "", , value = ""] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^<]*?)\2/g)) {
      const get = () => {
        count(value.length)
        return value
      }
      Object.defineProperty(parser.ENTITIES, name, { get, configurable: true })
    }
  })
  parser.on("opentag", (tag) => {
    if (open.length > MAX_DEPTH) {
      throw new ImageError("too-large", msg`An SVG file may nest its elements ${MAX_DEPTH} deep at most.`)
    }
    // Some programs leave the namespace out.
    const isSvg = tag.uri === SVG || !tag.uri
    const name = tag.local === "a" ? "g" : tag.local
    const animatesLink = /href|^\s*on/i.test(tag.attributes.attributeName?.value ?? "")
    if (open.at(-1) === null || open.at(-1) === "</style>" || !isSvg || !ELEMENTS.test(name) || animatesLink) {
      open.push(null)
      return
    }
    const attributes = attributesOf(tag)
    if (!open.length) size = setUpRoot(attributes)
    const path = attributes.get("d") ?? attributes.get("points") ?? ""
    countElements(1 + Math.floor(path.length / PATH_LENGTH))
    markup += `<${name}${[...attributes].map(([name, value]) => ` ${name}="${escaped(value)}"`).join("")}>`
    open.push(`</${name}>`)
  })
  const onText = (text: string) => {
    if (open.at(-1) === "</style>") css += text
    else if (open.at(-1)) markup += escaped(text)
  }
  parser.on("text", onText)
  parser.on("cdata", onText)
  parser.on("closetag", () => {
    const end = open.pop() ?? ""
    if (end === "</style>") {
      countElements(css.split("{").length - 1)
      markup += escaped(cleanCss(css))
      css = ""
    }
    markup += end
  })
  const text = decode(bytes).trim()
  for (let start = 0; start < text.length; start += SLICE) {
    parser.write(text.slice(start, start + SLICE))
    await setImmediate()
  }
  parser.close()
  if (!size) throw new Error("It has no svg element")
  return { ...size, bytes: Buffer.from(markup) }
}

function decode(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 200)).toString("latin1")
  const marked = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be", "\xef\xbb": "utf-8" }[start.slice(0, 2)]
  // A file that has been saved again may still declare UTF-16, but then the declaration could not be read here.
  // Bounded: this is the first 200 bytes.
  const declared = /<\?xml[^>]*encoding=["'](?!utf-?16)([\w-]+)/i.exec(start)?.[1]
  return new TextDecoder(marked ?? declared ?? "utf-8").decode(bytes)
}

function attributesOf(tag: SaxesTagNS): Map<string, string> {
  const kept = new Map<string, string>()
  for (const { name, local, uri, value } of Object.values(tag.attributes)) {
    if (local === "href") {
      if (INSIDE.test(value)) kept.set("xlink:href", value.trim())
    } else if ((!uri && !/^on/i.test(name)) || name === "xml:space") kept.set(name, cleanCss(value))
  }
  return kept
}

/** Any attribute may hold CSS. An escape could spell a function's name, so none is kept that stands for a letter. */
function cleanCss(css: string): string {
  return css
    .replace(/\\(?:([\da-f]{1,6})\s?|([a-z]))/gi, (whole, hex?: string, letter?: string) => {
      const character = letter ?? String.fromCharCode(Math.min(Number.parseInt(hex ?? "", 16), 128))
      return /[a-z-]/i.test(character) ? character : whole
    })
    .replaceAll("\\-", "-")
    .replace(/@import|(?:image-set|image|src)(?=\()/gi, "$&-removed")
    .replace(/url\(\s*["']?/gi, (start, at: number, all: string) =>
      INSIDE.test(all.slice(at + start.length, at + start.length + 40)) ? start : start.replace("(", "-removed("),
    )
}

function setUpRoot(attributes: Map<string, string>): Size {
  const [, , boxWidth = 0, boxHeight = 0] = (attributes.get("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  const ratio = boxWidth > 0 && boxHeight > 0 ? boxWidth / boxHeight : undefined
  const [givenWidth, givenHeight] = ["width", "height"].map((name) => pixels(attributes.get(name)))
  const width = givenWidth ?? (ratio ? (givenHeight ?? boxHeight) * ratio : 300)
  const height = givenHeight ?? (ratio ? width / ratio : 150)
  const whole: Size = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) }
  const size = thumbnailSize(whole, LARGEST)
  if (!ratio) attributes.set("viewBox", `0 0 ${width} ${height}`)
  attributes.set("width", String(size.width)).set("height", String(size.height))
  attributes.set("xmlns", SVG).set("xmlns:xlink", XLINK)
  // These mean nothing on the root, but would once it is nested in a crop.
  for (const name of ["x", "y"]) attributes.delete(name)
  return size
}

function pixels(length = ""): number | undefined {
  const [, number, unit = "px"] = /^([\d.e+]+?)\s*(px|pt|pc|mm|cm|in|em)?$/.exec(length.trim()) ?? []
  const perUnit = { pt: 4 / 3, pc: 16, mm: 96 / 25.4, cm: 96 / 2.54, in: 96, em: 16 }[unit] ?? 1
  return Math.min(Number(number) * perUnit, 1e9) || undefined
}

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
