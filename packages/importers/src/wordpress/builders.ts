// Page builders and themes keep titles, pictures and links in the attributes of their shortcodes.
import { html } from "@quoin/render"
import { wordsIn } from "../html.ts"
import { decoded } from "../text.ts"
import type { Tracked } from "../tracked.ts"
import type { Surroundings } from "./surroundings.ts"
import type { Shortcode } from "./syntax.ts"

const PICTURES = ["image", "images", "img", "src", "image_url"]
const WORDS = ["title", "heading", "subhead", "text", "caption", "button_text"]
const LINKS = ["link", "url", "href", "button_url", "src", "0"]

const isPicture = (value = "") => /^(\d+(,\d+)*|\S+\.(jpe?g|png|gif|webp|svg))$/i.test(value)
const isAddress = (value = "") => /^(https?:|mailto:|\/|url:[^|])/.test(value) && !isPicture(value)

/** The markup that stands for the opening and the closing tag of a shortcode that has no mapping. */
export function remainsOf(
  { name, isClosed }: Shortcode,
  values: Tracked<string>,
  around: Surroundings,
): [string, string] {
  const firstOf = (keys: readonly string[], fits: (value?: string) => boolean) =>
    values.first(...keys.filter((key) => fits(values.peek(key))))
  const pictures = (firstOf(PICTURES, isPicture)?.split(",") ?? [])
    .flatMap((source) => (/^\d+$/.test(source) ? (around.attachment(source) ?? []) : { url: source, alt: "" }))
    .map(({ url, alt }) => html`<img src="${url}" alt="${alt}">`)
  // The title of a form or a slider is only its name in the admin.
  const words = (/form|slider/.test(name) ? [] : WORDS)
    .map((key) => wordsIn(values.get(key) ?? ""))
    .filter((one) => /\p{L}/u.test(one))
  const parts = [...pictures, ...words]

  const written = firstOf(LINKS, isAddress)
  // WPBakery writes `url:ENCODED|title:…`.
  const link = written?.startsWith("url:") ? decoded(written.slice(4).split("|")[0] as string) : written
  const markup = parts.map((part) => (link ? html`<div><a href="${link}">${part}</a></div>` : html`<div>${part}</div>`))
  if (!link || parts.length) return [markup.join(""), ""]
  const isPlayer = !isClosed || /video|audio|youtube|vimeo|embed|frame/.test(name)
  if (isPlayer) return [String(html`<iframe src="${link}"></iframe>`), ""]
  return [String(html`<a href="${link}"></a>`).replace(/<\/a>$/, ""), "</a>"]
}
