import { createHash } from "node:crypto"
import type { Incoming } from "../import-run.ts"
import { wordsIn } from "../markup.ts"
import { decoded } from "../text.ts"
import type { Attachment } from "./content.ts"
import { blank, type Item, itemsIn } from "./wxr.ts"

/** A page or a post, without its content. */
export interface Post extends Incoming {
  readonly type: string
  readonly id: string
  readonly url: string
  readonly order: number
  /** ISO 8601, or empty. */
  readonly date: string
}

export type Survey = Awaited<ReturnType<typeof survey>>

const NOT_PUBLIC: Record<string, string> = { future: "scheduled", private: "private", pending: "awaiting review" }

/** All that content may refer to. `posts` are by their place among the file's items. */
export async function survey(file: string, warn: (warning: string, where?: string) => void) {
  const channel = blank()
  const posts = new Map<number, Post>()
  const attachments = new Map<string, Attachment & { order: number }>()
  const [attached, reusable] = [new Map<string, string[]>(), new Map<string, string>()]
  const [others, versions] = [new Map<string, number>(), new Map<string, string[]>()]
  const skip = (what: string, count = 1) => count && others.set(what, (others.get(what) ?? 0) + count)
  const home = () =>
    urlOf(channel.fields.get("wp:base_blog_url") || channel.fields.get("link") || "", "http://wordpress.invalid/")
  const root = () => home().pathname.replace(/\/$/, "")
  const pathOf = ({ pathname }: URL) =>
    decoded(`${pathname}/`.startsWith(`${root()}/`) ? pathname.slice(root().length) : pathname).replace(/\/?$/, "/")
  const keyOf = (type: string, id: string) => `wordpress ${hostOf(home())}${root()} ${type} ${id}`

  let index = -1
  for await (const item of itemsIn(file, channel, warn)) {
    index++
    const of = (name: string) => item.fields.get(name.includes(":") ? name : `wp:${name}`) ?? ""
    const [type, status, id, parent] = [of("post_type") || "post", of("status"), of("post_id"), of("post_parent")]
    const [order, content] = [Number(of("menu_order")) || 0, of("content:encoded")]
    if (type === "attachment") {
      const alt = item.meta.get("_wp_attachment_image_alt") ?? ""
      attachments.set(id, {
        url: of("attachment_url") || (item.fields.get("guid") ?? ""),
        alt,
        caption: of("excerpt:encoded"),
        order,
      })
      if (!attached.get(parent)?.push(id)) attached.set(parent, [id])
    } else if (type === "wp_block") reusable.set(id, content)
    else if (type !== "page" && type !== "post") skip(`items of the type “${type}”`)
    else if (status === "trash" || status === "auto-draft") skip("items in the trash or never saved")
    else {
      const title = titleOf(item)
      // An id may stand twice for one item, or for two.
      const version = createHash("sha1")
        .update(JSON.stringify([title, of("post_name"), content, status]))
        .digest("hex")
      const key = keyOf(type, id || version)
      const earlier = versions.get(key) ?? []
      if (earlier.includes(version)) continue
      versions.set(key, [...earlier, version])
      const reason = of("post_password") ? "protected by a password" : NOT_PUBLIC[status]
      if (reason) warn(`It was ${reason}, and is a draft now`, title)
      skip("comments", item.comments)
      const url = urlOf(item.fields.get("link") ?? "", home().href)
      const pretty = url.search ? [] : [pathOf(url), decoded(url.pathname)]
      const former = item.meta.get("_wp_old_slug")
      const renamed = former
        ? pretty.slice(0, 1).map((path) => path.replace(/(?<![^/])[^/]+\/$/, () => `${decoded(former)}/`))
        : []
      posts.set(index, {
        ...{ type, id, title, order, url: url.href, date: dateOf(item) },
        key: earlier.length ? `${key} ${earlier.length}` : key,
        parent: type === "page" && Number(parent) ? keyOf(type, parent) : undefined,
        slug: decoded(of("post_name")) || title,
        live: status === "publish" && !reason,
        oldPaths: [...pretty, ...renamed, ...(/^\d+$/.test(id) && !earlier.length ? [`/?p=${id}`] : [])],
      })
    }
  }
  for (const [what, count] of others) warn(`Not imported: ${what} (${count}).`)
  for (const ids of attached.values())
    ids.sort((a, b) => (attachments.get(a)?.order ?? 0) - (attachments.get(b)?.order ?? 0))

  const byPath = new Map(
    [...posts.values()].reverse().flatMap((post) => post.oldPaths.map((path) => [path.toLowerCase(), post] as const)),
  )
  const hosts = new Set([home(), ...[...posts.values()].map(({ url }) => new URL(url))].map(hostOf))
  return {
    ...{ posts, attachments, attached, reusable, pathOf },
    name: hostOf(home()) + root(),
    uploads: new Set([...attachments.values()].map(({ url }) => decoded(url.replace(/^https?:\/\/|\?.*/g, "")))),
    isOwn: (url: URL) => hosts.has(hostOf(url)),
    find(url: URL): Post | undefined {
      const id = url.searchParams.get("p") ?? url.searchParams.get("page_id")
      return id || pathOf(url) !== "/" ? byPath.get(id ? `/?p=${id}` : pathOf(url).toLowerCase()) : undefined
    },
  }
}

const hostOf = ({ host }: URL) => host.replace(/^www\./, "")

const urlOf = (text: string, base: string) =>
  new URL(URL.canParse(text, base) && /^(https?:|\/)/i.test(text) ? text : "", base)

function titleOf({ fields }: Item): string {
  const content = fields.get("content:encoded") ?? ""
  const withoutShortcodes = () => content.replace(/\[[^\]]*(\]?)/g, (code, end) => (end ? "" : code))
  const start = () => wordsIn(withoutShortcodes()).split(" ").slice(0, 8).join(" ")
  return [...(wordsIn(fields.get("title") ?? "") || start() || "Untitled")].slice(0, 500).join("")
}

/** A draft has only zeros as its time in UTC. */
function dateOf({ fields }: Item): string {
  const times = ["wp:post_date_gmt", "wp:post_date"].map((name) =>
    Date.parse(`${fields.get(name)?.replace(" ", "T")}Z`),
  )
  const time = times.find((one) => one > 0)
  return time ? new Date(time).toISOString() : ""
}
