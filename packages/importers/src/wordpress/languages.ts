// The languages and translations of Polylang and WPML.
import { isObject } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"
import { languageFor } from "../incoming.ts"
import type { Report } from "../report.ts"
import type { Post } from "./post.ts"
import type { Survey } from "./survey.ts"
import { unserialised } from "./wxr.ts"

/** The first step of a path, if that looks like the code of a language. */
export const prefixOf = ({ path }: Post): string | undefined => /^\/([a-z]{2}(?:-[a-z]{2,4})?)\//.exec(path ?? "")?.[1]

export class Languages {
  /** That of the old site, if this one has it. */
  readonly main: string | undefined
  /** The posts that say which they are in. */
  readonly #stated = new Map<Post, string | undefined>()
  readonly #originals = new Map<Post, Post>()

  constructor(
    private readonly site: SiteModel,
    survey: Survey,
    report: Report,
  ) {
    const posts = [...survey.posts.values()]
    const locales = new Map<string, string>()
    /** The code and the group of each post that a term of Polylang's lists, by its id. */
    const listed = new Map<string, { code: string; group: string }>()
    for (const { fields } of survey.channel.records) {
      const [taxonomy, slug = ""] = [fields.get("wp:term_taxonomy"), fields.get("wp:term_slug")]
      const details = unserialised(fields.get("wp:term_description") ?? "")
      if (!isObject(details)) continue
      if (taxonomy === "language") locales.set(slug, String(details.locale))
      if (taxonomy === "post_translations")
        for (const [code, id] of Object.entries(details)) listed.set(String(id), { code, group: slug })
    }

    for (const post of posts) {
      const prefix = prefixOf(post)
      // WordPress's own export has nothing of WPML's but the addresses.
      const implied = prefix && site.languages.length > 1 && languageFor(site, prefix) ? prefix : undefined
      const code = post.language ?? listed.get(post.id)?.code ?? implied
      if (!code) continue
      this.#stated.set(post, languageFor(site, locales.get(code) ?? code, code))
      if (!this.#stated.get(post)) report.warn(`This site has no language “${code}”`, post.title)
    }
    const code = survey.channel.fields.get("language") ?? ""
    this.main = code ? languageFor(site, code) : undefined
    if (code && !this.main && !this.#stated.size)
      report.warn(`This site has no language “${code}”, which the old one had.`)

    if (this.main && this.main !== site.languages[0] && !this.#stated.size)
      report.warn(`Everything is in the language “${this.main}”, as the file says.`)

    const groups = new Map<string, Post[]>()
    for (const post of posts) {
      const source = survey.withId(post.copyOf) ?? post
      const group = `${post.type} ${source.group ?? listed.get(source.id)?.group ?? source.key}`
      const isLeftOut = this.#stated.has(post) && !this.#stated.get(post)
      if (!isLeftOut && !groups.get(group)?.push(post)) groups.set(group, [post])
    }
    for (const members of groups.values()) this.#pair(members)
    const hasUnpaired = new Set(posts.map(this.of)).size > 1 && !this.#originals.size
    if (hasUnpaired && !posts.some(({ group }) => group))
      report.warn(
        "The file does not say which pages are translations of each other. WPML adds that with its add-on “Export and Import”.",
      )
  }

  readonly of = (post: Post): string => this.#stated.get(post) ?? this.main ?? this.site.languages[0]

  isStated(post: Post): boolean {
    return this.#stated.has(post)
  }

  originalOf(post: Post): Post | undefined {
    return this.#originals.get(post)
  }

  /** WPML says which is the original. For Polylang it is the one in the site's first language. */
  #pair(members: readonly Post[]): void {
    const sources = members.filter(({ isTranslation, copyOf }) => !isTranslation && !copyOf)
    const original = sources.find((post) => this.of(post) === this.site.languages[0]) ?? sources[0] ?? members[0]
    for (const post of members) if (original && post !== original) this.#originals.set(post, original)
  }
}
