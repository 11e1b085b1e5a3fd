// The descriptions and share images of Yoast, Rank Math, All in One SEO, SEOPress, The SEO Framework and Jetpack.
import { own } from "@quoin/core"
import { wordsIn } from "../html.ts"
import { type Item, metaOf } from "./wxr.ts"

const DESCRIPTIONS = [
  "_yoast_wpseo_metadesc",
  "rank_math_description",
  "_aioseo_description",
  "_aioseop_description",
  "_seopress_titles_desc",
  "_genesis_description",
  "advanced_seo_description",
]
const SHARED_DESCRIPTIONS = [
  "_yoast_wpseo_opengraph-description",
  "rank_math_facebook_description",
  "_aioseo_og_description",
  "_seopress_social_fb_desc",
  "_open_graph_description",
]
/** For each plugin, the key with the address and the one with the attachment's id. */
const IMAGES = [
  ["_yoast_wpseo_opengraph-image", "_yoast_wpseo_opengraph-image-id"],
  ["rank_math_facebook_image", "rank_math_facebook_image_id"],
  ["_aioseo_og_image_custom_url"],
  ["_seopress_social_fb_img", "_seopress_social_fb_img_attachment_id"],
  ["_social_image_url", "_social_image_id"],
  ["_yoast_wpseo_twitter-image", "_yoast_wpseo_twitter-image-id"],
  ["rank_math_twitter_image", "rank_math_twitter_image_id"],
  ["_seopress_social_twitter_img"],
]

/** Yoast and SEOPress write `%%title%%`, Rank Math `%title%`, and All in One SEO `#post_title`. */
const VARIABLE =
  /%%([\w-]+)%%|%([a-z_]{3,30})(?:\([^()%]*\))?%|#((?:post|site|separator|current|author|tax)_\w+|tagline)/g

export interface Variables {
  readonly title: string
  readonly site: string
  excerpt(): string
}

/** One with a variable whose value is not known is reported, and gives nothing. */
export function seoDescriptionOf(item: Item, known: Variables, warn: (warning: string) => void): string {
  const ofThemes = [...item.meta.keys()].filter((key) => /(meta|seo)_?desc(ription)?$/i.test(key))
  const keys = [...DESCRIPTIONS, ...ofThemes, ...SHARED_DESCRIPTIONS]
  // A custom field of ACF's has a twin, whose value is the field's key.
  const written = metaOf(item, ...keys.filter((key) => !item.meta.peek(key)?.[0]?.startsWith("field_")))
  const values: Record<string, () => string> = {
    title: () => known.title,
    sitename: () => known.site,
    sitetitle: () => known.site,
    excerpt: known.excerpt,
    excerptonly: known.excerpt,
    sep: () => "–",
    separatorsa: () => "–",
    page: () => "",
  }
  let unknown: string | undefined
  const filled = wordsIn(written).replace(VARIABLE, (variable, ...names: (string | undefined)[]) => {
    const name = names.slice(0, 3).join("")
    const value = own(values, name.replace(/^post_|_/g, ""))
    if (!value) unknown = variable
    return value?.() ?? ""
  })
  if (unknown) warn(`The description for search engines has the variable ${unknown}, and is left out`)
  return unknown ? "" : filled.replace(/\s+/g, " ").trim()
}

/** The address of the picture, or else the id of its attachment. */
export function shareImageOf(item: Item): string {
  const keys = IMAGES.find((pair) => pair.some((key) => item.meta.peek(key)?.some(Boolean))) ?? []
  return keys.map((key) => metaOf(item, key)).find(Boolean) ?? ""
}

export function isNoindex({ meta }: Item): boolean {
  const switches = [
    "_yoast_wpseo_meta-robots-noindex",
    "_aioseop_noindex",
    "_seopress_robots_index",
    "_genesis_noindex",
  ]
  const isOn = (key: string) => /^(1|on|yes)$/.test(String(meta.peek(key)))
  return switches.some(isOn) || String(meta.peek("rank_math_robots")).includes("noindex")
}
