import { type Boot, rootOf, type Screen } from "@quoin/admin"
import { findFormat, titleOf, type User } from "@quoin/core"
import { languageName, type Translator } from "@quoin/core/words"
import { nameOf, permissionTo, type Requirement, STARTERS } from "@quoin/engine"
import { html, raw } from "@quoin/render"
import type { Site } from "@quoin/site"
import { Compressible } from "../compression.ts"
import { translatorFor } from "../sign-in.ts"
import { type Call, requirementOf } from "./api/route.ts"
import { Assets } from "./assets.ts"
import { markBrowser } from "./edit-link.ts"
import { sitesInBoot } from "./sites.ts"

export interface Section {
  /** Below the admin, unless it is `external`. */
  readonly path: string
  readonly external?: boolean
  readonly title: string
  readonly needs: Requirement
  readonly group: Boot["navigation"][number]["group"]
  /** How many things there need attention. */
  count?(call: Call): Promise<number>
}

const GROUPS: readonly Section["group"][] = ["content", "site", "people"]

export const INBOX_TITLE = "Inbox"

const countTroubledJobs = ({ quoin }: Call) => quoin.jobs.count()
const countFailedReleases = async ({ quoin }: Call) => (await quoin.releases.list({ status: ["failed"] })).items.length
const countUnread = async ({ quoin }: Call) => (await quoin.inbox.list({ unread: true, limit: 0 })).total

export const START: Section = { path: "/", title: "Dashboard", needs: "account", group: "content" }

export const LISTS = {
  pages: { path: "/pages", title: "Pages", needs: "pages.read", group: "content" },
  releases: {
    path: "/releases",
    title: "Releases",
    needs: "releases.read",
    group: "content",
    count: countFailedReleases,
  },
  media: { path: "/media", title: "Media", needs: "media.read", group: "content" },
  redirects: { path: "/redirects", title: "Redirects", needs: "redirects.manage", group: "site" },
  trash: { path: "/trash", title: "Trash", needs: "trash.read", group: "site" },
  users: { path: "/users", title: "Users", needs: "users.manage", group: "people" },
  visitors: { path: "/visitors", title: "Visitors", needs: "visitors.manage", group: "people" },
  visitorGroups: { path: "/visitor-groups", title: "Visitor groups", needs: "visitors.manage", group: "people" },
  log: { path: "/log", title: "Activity log", needs: "log.read", group: "people" },
  jobs: { path: "/jobs", title: "Background jobs", needs: "jobs.manage", group: "people", count: countTroubledJobs },
  account: { path: "/account", title: "Your account", needs: "account", group: "people" },
} as const satisfies Record<string, Section>

/** The entries of the admin's menu. */
function sectionsOf({ plugins, registry, config }: Site): Section[] {
  const shares = findFormat([...plugins.values()], "reference").some(({ schema }) => schema.to === "shared")
  const collections = registry.of("collections").filter(({ name }) => shares || name !== "shared")
  const hidden: Section[] = config.signIn?.currentUser ? [LISTS.users, LISTS.account] : []
  if (!config.signIn?.visitors) hidden.push(LISTS.visitors, LISTS.visitorGroups)
  return [
    ...Object.values(LISTS).filter((section) => !hidden.includes(section)),
    ...collections.map(({ name, provider, value }): Section => {
      const group = provider === "quoin" || value.singleton ? "site" : "content"
      // Those who only use starters meet them in the palette and at a new page.
      const needs = permissionTo(name === STARTERS.name ? "write" : "read", name)
      if (value.inbox) return { path: rootOf(name), title: INBOX_TITLE, needs, group, count: countUnread }
      return { path: rootOf(name), title: nameOf(value), needs, group }
    }),
    ...registry.of("screens").map(({ name, value }): Section => {
      return { path: `/screens/${name}`, title: value.title, needs: requirementOf(value), group: "content" }
    }),
    ...registry.of("menuItems").map(({ value }): Section => {
      return { path: value.url, external: true, title: value.title, needs: requirementOf(value), group: "content" }
    }),
  ]
}

function rolesOf({ policy }: Site, { t, word }: Pick<Translator, "t" | "word">): Boot["roles"] {
  return [
    { key: "author", title: t`Author` },
    { key: "editor", title: t`Editor` },
    { key: "admin", title: t`Admin` },
    ...[...policy.roles].map(([key, { title }]) => ({ key, title: word(titleOf({ key, title })) })),
  ]
}

/** The HTML page around every screen of the admin. */
export class Shell {
  #assets: Assets | undefined
  readonly #sections: readonly Section[]

  constructor(private readonly site: Site) {
    this.#sections = sectionsOf(site)
    // A permission that does not exist stops the start.
    for (const { needs } of this.#sections) site.policy.ruleOf(needs)
  }

  /** Read when first needed, so that a process which serves only visitors never holds them. */
  get assets(): Assets {
    this.#assets ??= new Assets(this.site)
    return this.#assets
  }

  /** The entries of a user's menu, from top to bottom. */
  sectionsFor(user: User): Section[] {
    const allowed = this.#sections.filter(({ needs }) => this.site.policy.allows(user, needs))
    // It would be empty for someone who may read no documents.
    if (this.kindsFor(user).length) allowed.unshift(START)
    return GROUPS.flatMap((name) => allowed.filter(({ group }) => group === name))
  }

  /** The kinds of document that a user may read. */
  kindsFor(user: User): string[] {
    const { collections, policy } = this.site
    return ["page", ...collections.keys()].filter((kind) => policy.allows(user, permissionTo("read", kind)))
  }

  async send(call: Call, title: string, screen: Screen): Promise<void> {
    const { request, response, user } = call
    const { site } = this
    const { menus = [], signIn } = site.config
    const { baseUrl: base } = request
    const { language, words, word, t } = translatorFor(site, request, user.language)
    const asset = (file: string) => `${base}/assets/${file}`
    const boot: Boot = {
      base,
      user,
      permissions: site.policy.permissionsOf(user),
      rank: site.policy.rankOf(user),
      roles: rolesOf(site, { t, word }),
      menus,
      screen,
      language,
      words,
      ...sitesInBoot(site, request, user),
      frontEnd: site.frontEnd,
      adminLanguages: site.adminLanguages,
      languageNames: Object.fromEntries(
        [...site.allLanguages, ...site.adminLanguages].map((code) => [code, languageName(code)]),
      ),
      visitors: site.visitors,
      signsOut: !signIn?.currentUser,
      pageTypes: site.pageTypes.map(({ key, title }) => ({ key, title })),
      navigation: await this.#navigation(call, screen, word),
      validators: asset(this.assets.validators),
      laterScripts: screen.name === "document" ? this.assets.scripts.later.map(asset) : [],
      widgets: Object.fromEntries(this.assets.widgets.map(([format, file]) => [format, asset(file)])),
    }
    const [entry, ...imports] = this.assets.scripts.first.map(asset)
    if (screen.name === "document") imports.push(...Object.values(boot.widgets))
    // An image format that is a function arrives as null, and is asked for when needed.
    const json = JSON.stringify(boot, (_, value) => (typeof value === "function" ? null : value))
    const shell = html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${screen.name === "document" ? title : word(title)} · ${site.name}</title>
<link rel="icon" href="data:,">
<script type="module" src="${entry}"></script>
${imports.map((url) => html`<link rel="modulepreload" href="${url}">`)}
<body>
<noscript>The admin needs JavaScript.</noscript>
<script type="application/json" id="boot">${raw(json.replaceAll("<", "\\u003c"))}</script>
</html>`
    markBrowser(site.main, request, response)
    response.type("html").vary("Accept-Encoding")
    new Compressible(Buffer.from(String(shell))).send(request, response)
  }

  async #navigation(call: Call, screen: Screen, word: Translator["word"]): Promise<Boot["navigation"]> {
    const sections = this.sectionsFor(call.user)
    // The editor shows no menu.
    const counts = screen.name === "document" ? [] : await Promise.all(sections.map((section) => section.count?.(call)))
    return sections.map((section, index) => ({
      url: section.external ? section.path : call.request.baseUrl + section.path,
      title: word(section.title),
      group: section.group,
      count: counts[index],
    }))
  }
}
