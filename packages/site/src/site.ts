import { existsSync } from "node:fs"
import { resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { isObject, QuoinError, slugify } from "@quoin/core"
import { KEYED_URLS, Policy, SHARED, SiteModel, STARTERS } from "@quoin/engine"
import { createRenderer, type Renderer, type RendererOptions } from "@quoin/render"
import { Assets } from "./assets/assets.ts"
import type { Collection } from "./collection.ts"
import type { FurtherSite, SiteConfig, SitePageType } from "./config.ts"
import type { PageContext } from "./contexts.ts"
import type { Application } from "./extensions/application.ts"
import { Registry } from "./extensions/registry.ts"
import { frontEndOf } from "./front-end.ts"
import { warningOfStrings } from "./rendering/plain-strings.ts"
import { assertSites } from "./sites.ts"

interface SiteOptions extends Pick<RendererOptions<PageContext>, "onError" | "showErrors"> {
  /** In development: hears of mistakes that only show while rendering. */
  readonly warn?: (message: string) => void
}

/** A configuration that has been checked: the model, and the code that renders it. Every mistake is thrown here. */
export class Site extends SiteModel {
  /** With those of the applications. */
  declare readonly pageTypes: readonly SitePageType[]
  declare readonly applications: ReadonlyMap<string, Application>
  declare readonly collections: ReadonlyMap<string, Collection>
  readonly config: SiteConfig
  readonly registry: Registry
  readonly policy: Policy
  readonly renderer: Renderer<PageContext>
  /** Each site has its own, since it may have its own static folder. */
  declare readonly assets: Assets
  readonly isInDevelopment: boolean

  constructor(given: SiteConfig, { warn, ...errors }: SiteOptions) {
    assertOutline(given)
    assertSites(given)
    const config = warn ? warningOfStrings(given, warn) : given
    const registry = registryOf(config)
    const applications = registry.byName("applications")
    // The site's words come last, and so replace those of extensions.
    const words = registry.of("words").toSorted((a, b) => Number(a.provider === "site") - Number(b.provider === "site"))
    const pageTypesOf = (config: SiteConfig) => [
      ...config.pageTypes,
      ...[...applications.values()].map((one) => pageTypeFor(config, one)),
    ]
    const further = (config.sites ?? []).map((given) => {
      const own = configOf(config, given)
      const pageTypes = pageTypesOf(own)
      return { ...definitionOf(own), key: given.key, config: own, pageTypes, defaultType: pageTypes[0] }
    })
    super({
      ...definitionOf(config),
      sites: further,
      adminUrl: config.adminUrl,
      visitors: config.signIn?.visitors ?? false,
      menus: config.menus ?? [],
      plugins: registry.of("plugins").map(({ value }) => value),
      pageTypes: pageTypesOf(config),
      applications,
      collections: registry.byName("collections"),
      imageFormats: config.images?.formats,
      slugs: config.services?.slugs?.(slugify) ?? slugify,
      search: config.search,
      words: words.map(({ name, value }) => [name, value]),
    })
    this.config = config
    this.isInDevelopment = Boolean(warn)
    this.registry = registry
    this.policy = new Policy(this.collections.values(), registry.byName("permissions"), registry.byName("roles"))
    this.renderer = (config.renderer ?? createRenderer())
      .derive({ plugins: [...this.plugins.values()], ...errors })
      .check()
    for (const site of this.sites.values()) {
      Object.assign(site, { assets: new Assets(site.staticFolder, this.renderer.assets(), warn) })
      if (site.rootFolder && !existsSync(site.rootFolder)) {
        throw new QuoinError(`The site's rootFolder is missing: there is no folder ${site.rootFolder}.`)
      }
    }
    for (const [format, file] of registry.byName("widgets")) {
      if (!existsSync(file))
        throw new QuoinError(`The widget for the format "${format}" is missing: there is no file ${file}.`)
    }
  }

  override typeOf(key: string): SitePageType {
    return super.typeOf(key) as SitePageType
  }
}

function pathOf(folder: string | URL | undefined): string | undefined {
  return folder instanceof URL ? fileURLToPath(folder) : folder && resolve(folder)
}

/** A further site's configuration is the main one, with what it has of its own. */
function configOf(main: SiteConfig, { key, templates = {}, ...own }: FurtherSite): SiteConfig {
  const stray = Object.keys(templates).find((name) => !main.pageTypes.some((type) => type.key === name))
  if (stray) throw new QuoinError(`The site "${key}" has a template for "${stray}", which is no page type.`)
  const pageTypes = main.pageTypes.map((type) => ({ ...type, template: templates[type.key] ?? type.template }))
  const given = Object.entries(own).filter(([, value]) => value !== undefined)
  const config = {
    ...main,
    frontEnd: undefined,
    webhooks: undefined,
    name: key,
    ...Object.fromEntries(given),
    pageTypes,
  }
  assertOutline(config)
  return config
}

function definitionOf({ name = "Quoin", url, staticFolder, rootFolder, languages = ["en"], frontEnd }: SiteConfig) {
  return {
    name,
    url,
    frontEnd: frontEndOf({ url, frontEnd }),
    staticFolder: pathOf(staticFolder),
    rootFolder: pathOf(rootFolder),
    languages: languages as [string],
  }
}

/** Quoin and the site provide as extensions do. */
function registryOf(config: SiteConfig): Registry {
  const { plugins, collections, applications, widgets, words, wordpress, images, extensions = [] } = config
  const stock = { collections: [SHARED, STARTERS, ...(config.keyedUrls ? [KEYED_URLS] : [])] }
  const own = { plugins, collections, applications, widgets, words, wordpress, processors: images?.processors }
  return new Registry(
    [{ name: "quoin", provides: stock }, { name: "site", provides: own }, ...extensions],
    config.block,
  )
}

function pageTypeFor(
  { pageTypes }: SiteConfig,
  { key, title, like = pageTypes[0]?.key, routes }: Application,
): SitePageType {
  const type = pageTypes.find((type) => type.key === like)
  if (!type) throw new QuoinError(`Application "${key}" is like the page type "${like}", which the site does not have.`)
  const broken = Object.entries(routes ?? { "": {} }).find(([, route]) => typeof route.path !== "string" || !route.view)
  if (broken)
    throw new QuoinError(`Application "${key}" needs routes, each with a path and a view. "${broken[0]}" is none.`)
  return { ...type, key, title }
}

/** A configuration file is loaded without a type check, so its outline is checked here. */
function assertOutline(config: SiteConfig): void {
  const refuse = (message: string): never => {
    throw new QuoinError(message)
  }
  if (!Array.isArray(config?.plugins)) refuse("The site needs a list of plugins: defineSite({ plugins, pageTypes }).")
  config.plugins.forEach((plugin: unknown, index) => {
    if (isObject(plugin) && "sections" in plugin && plugin.schema) return
    const hint = typeof plugin === "function" ? `Call it: ${plugin.name}().` : "Make it with definePlugin()."
    refuse(`Entry ${index + 1} of the site's plugins is not a plugin. ${hint}`)
  })
  if (!Array.isArray(config.pageTypes) || !config.pageTypes.length) {
    refuse("The site needs at least one page type: pageTypes: [{ key, regions, template }].")
  }
  for (const type of config.pageTypes) {
    if (!Array.isArray(type?.regions)) refuse(`Page type "${type?.key}" needs regions, such as [{ key: "main" }].`)
    if (typeof type.template !== "function") refuse(`Page type "${type.key}" needs a template function.`)
  }
  const service = Object.keys(config.services ?? {}).find((name) => !["slugs", "mail", "storage"].includes(name))
  if (service) refuse(`There is no service "${service}". There are: slugs, mail, storage.`)
  if (
    config.languages &&
    !(config.languages.length && config.languages.every((code) => /^[a-z]{2,3}(-\w{2,8})*$/i.test(code)))
  ) {
    refuse('The site\'s languages are a list of codes, such as ["en", "de-CH"].')
  }
  if (![undefined, true, false, "invited"].includes(config.signIn?.visitors)) {
    refuse('signIn.visitors is true, false or "invited".')
  }
  if (![undefined, true, false].includes(config.api)) refuse("api is true or false.")
  if (config.api === false && config.frontEnd)
    refuse("A front end reads the JSON under /_api. Remove api: false, or frontEnd.")
  if (config.logDays !== undefined && !(config.logDays > 0)) refuse("logDays is a number of days, or Infinity.")
  if (config.url !== undefined && !(/^https?:\/\//.test(config.url) && URL.canParse(config.url))) {
    refuse(`The site's url "${config.url}" is not a full address, such as "https://example.com/".`)
  }
}
