import { all, replace } from "./dom.ts"

/** Where chats, mail programs and editors note the emoji that they draw as a picture. */
const EMOJI_ATTRIBUTES = ["alt", "data-emoji", "data-emoji-text", "data-emoji-fallback", "data-stringify-emoji"]
const EMOJI =
  /^(?:[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d|\ufe0f|[\d#*]\ufe0f?\u20e3)+$/u
const SHORTCODE = /^(:[\w+-]+:)+$/

/** Gives the text that is to keep a picture's place, if any is. */
export type StandIn = (image: Element) => string | undefined

/** Removes the pictures and counts them. One that draws an emoji or has a stand-in becomes text, and does not count. */
export function dropPictures(body: Element, standIn?: StandIn): number {
  let count = 0
  for (const image of all(body, "img")) {
    const text = emojiOf(image) || standIn?.(image)
    if (text) replace(image, image.ownerDocument.createTextNode(text))
    else {
      replace(image)
      count++
    }
  }
  return count
}

function emojiOf(image: Element): string | undefined {
  const texts = EMOJI_ATTRIBUTES.flatMap((name) => image.getAttribute(name)?.trim() || [])
  const written = texts.find((text) => EMOJI.test(text))
  if (written) return written
  const source = image.getAttribute("src") ?? ""
  const labels = [image.getAttribute("class"), image.parentElement?.getAttribute("data-type")]
  const isLabelled = /emoji|emoticon|smil(ey|ie)/i.test(labels.join())
  const shortcode = texts.find((text) => SHORTCODE.test(text))
  return (
    shortcode ??
    (((isLabelled || /emoji/i.test(source)) && fromFileName(source)) || (isLabelled ? texts[0] : undefined))
  )
}

/** Sets of emoji name their files by code point, as in `1f1e8-1f1ed.png`. */
function fromFileName(source: string): string | undefined {
  const name = source.slice(source.lastIndexOf("/") + 1).replace(/^emoji_u/, "")
  const points = /^(1?[\da-f]{4}(?:[-_]1?[\da-f]{4}){0,9})[.@]/i.exec(name)?.[1]?.split(/[-_]/) ?? []
  const emoji = String.fromCodePoint(...points.map((point) => Number.parseInt(point, 16)))
  return EMOJI.test(emoji) ? emoji : undefined
}
