// What plugins for memberships and page builders keep from visitors: whole posts, and the content of shortcodes.
import { isObject, own } from "@quoin/core"
import { BLOCK_COMMENTS, RESTRICTED_BLOCK, type Shortcode } from "./syntax.ts"
import { type Item, metaOf, unserialised } from "./wxr.ts"

const NOT_PUBLIC: Record<string, string> = { future: "scheduled", private: "private", pending: "awaiting review" }

/** Why visitors could not read something that is more than a draft. */
export function restrictionOf(item: Item): string | undefined {
  const status = item.fields.get("wp:status") || "draft"
  if (item.fields.get("wp:post_password")) return "protected by a password"
  if (status !== "publish")
    return status === "draft" ? undefined : (own(NOT_PUBLIC, status) ?? `in the state “${status}”`)
  return isForMembers(item) ? "only for members" : undefined
}

/** Each names the roles, levels or groups that may read a post. */
const AUDIENCES = [
  "_members_access_role",
  "rcp_subscription_level",
  "rcp_access_level",
  "rcp_user_level",
  "groups-read",
  "groups-groups_read_post",
  "s2member_ccaps_req",
]
const EVERYONE = /^(|0|none|all|a:0:\{\})$/i

function isForMembers(item: Item): boolean {
  const ultimate = unserialised(metaOf(item, "um_content_restriction"))
  return (
    AUDIENCES.some((key) => item.meta.get(key)?.some((value) => !EVERYONE.test(value))) ||
    ["_is_paid", "_wpmem_block"].some((key) => /^(1|yes|on)$/.test(metaOf(item, key))) ||
    (isObject(ultimate) &&
      Number(ultimate._um_custom_access_settings) === 1 &&
      Number(ultimate._um_accessible) === 2) ||
    /subscribers/.test(metaOf(item, "_jetpack_newsletter_access")) ||
    /<!-- wp:(jetpack\/paywall|premium-content\/)/.test(item.fields.peek("content:encoded") ?? "")
  )
}

const RESTRICTING_NAME = /^(s2if|is_paid|mepr_(show|active)|um_show_content|content_control|passster|ppwp|student)$/
const RESTRICTING_WORD = /private|restrict|protect|paywall|(^|_)(access|password|premium|subscribers?)(_|$)/
/** A team's member is a portrait, and what is for non-members is for visitors. */
const FOR_MEMBERS = /(?<!(team|staff|non|not|re)_?)(member|logged_?in)/
const HIDING = /(^|_)(hide|hidden)/
const DEVICE = /mobile|phone|tablet|desktop/

/** There are too many such plugins to list, so the words in a shortcode's name decide. */
export function isRestricting(name: string): boolean {
  const words = name.slice(1, -1).toLowerCase().replaceAll("-", "_")
  if (HIDING.test(words) && !DEVICE.test(words)) return true
  return [RESTRICTING_NAME, RESTRICTING_WORD, FOR_MEMBERS].some((pattern) => pattern.test(words))
}

/** WPBakery, Divi and Avada switch their elements off by an attribute. */
export function isHiddenShortcode({ name, attributes, isClosed }: Shortcode): boolean {
  if (attributes.disable_element === "yes" || attributes.disabled === "on") return true
  if (attributes.disabled_on === "on|on|on") return true
  if (name === "[fusion_builder_container]") return (attributes.status || "published") !== "published"
  if (name === "[expires]") return isClosed && !(Date.parse(String(attributes.on)) > Date.now())
  return isClosed && isRestricting(name)
}

/** The content of a shortcode that spans blocks, as a hidden block between the blocks that it starts and ends in. */
export function asHiddenBlock(content: string): string {
  const closers: RegExpExecArray[] = []
  const openers: RegExpExecArray[] = []
  for (const comment of content.matchAll(BLOCK_COMMENTS)) {
    const { 1: closes, 2: name, 4: isEmpty } = comment
    if (!closes && !isEmpty) openers.push(comment)
    if (closes && openers.at(-1)?.[2] === name) openers.pop()
    else if (closes) closers.push(comment)
  }
  const unpaired = new Set([...closers, ...openers].map(({ index }) => index))
  const inner = content.replace(BLOCK_COMMENTS, (comment, ...rest) => (unpaired.has(rest.at(-2)) ? "\n\n" : comment))
  const textOf = (comments: RegExpExecArray[]) => comments.map(([comment]) => comment).join("")
  return `${textOf(closers)}<!-- wp:${RESTRICTED_BLOCK} -->${inner}<!-- /wp:${RESTRICTED_BLOCK} -->${textOf(openers)}`
}
