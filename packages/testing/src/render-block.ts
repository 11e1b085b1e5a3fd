import { definePlugin, type Plugin, QuoinError } from "@quoin/core"
import { type Html, html } from "@quoin/render"
import type { SiteConfig, SitePageType } from "@quoin/server"
import { pino } from "pino"
import { block, pluginsOf, type TestBlock, type TestData } from "./blocks.ts"
import { openTestSite, type TestPage, type TestSite } from "./site.ts"

export interface RenderOptions {
  /** For a section: the blocks in it. */
  readonly children?: readonly TestBlock[]
  /** For a block that needs the site's collections, languages, menus, processors or renderer. */
  readonly config?: Partial<SiteConfig>
  /** The page that it is on. Its title is “Test” unless given. */
  readonly page?: Partial<Omit<TestPage, "content">>
}

const CLOSER = definePlugin({ type: "test-closer", sections: -1 })

/**
 * The markup that visitors get for a block. The data is checked and cleaned as on publishing: rich text is given as
 * HTML, and an image as a file or as `{}`. It rejects with what the renderer throws, and if the data does not fit.
 * As a function, `data` can first fill the site with what the block refers to.
 *
 * @example
 * const markup = await renderBlock(card, { title: "Hello", text: "<p>World</p>", image: { alt: "A lake" } })
 */
export async function renderBlock<Data>(
  plugin: Plugin<Data>,
  data?: TestData<NoInfer<Data>> | ((site: TestSite) => Promise<TestData<NoInfer<Data>>>),
  { children, config = {}, page }: RenderOptions = {},
): Promise<string> {
  const outline = block(plugin, undefined, children)
  const errors: unknown[] = []
  const log = pino({ level: "error", serializers: { err: (error) => errors.push(error) } }, { write() {} })
  let rendered: Html | undefined
  const template: SitePageType["template"] = ({ regions }) => {
    rendered = regions.main
    return html``
  }

  const site = await openTestSite(siteFor(outline, config, template), { log, background: false })
  try {
    const values = typeof data === "function" ? await (data as (site: TestSite) => Promise<unknown>)(site) : data
    const published = await site.publish({ title: "Test", ...page, content: { main: [{ ...outline, data: values }] } })
    rendered = undefined
    const { status } = await site.visit(published)
    if (errors.length) throw errors[0]
    if (!rendered) throw new QuoinError(`The block's page was not rendered. The site answered with ${status}.`)
    return String(rendered)
  } finally {
    await site.close()
  }
}

/** A site on which the block may stand alone, whatever the rules for its place on a real page. */
function siteFor(tested: TestBlock, config: Partial<SiteConfig>, template: SitePageType["template"]): SiteConfig {
  const { plugins: others = [], pageTypes = [], extensions = [] } = config
  const provided = extensions.flatMap(({ provides }) => provides.plugins ?? [])
  const byType = new Map([...others, ...pluginsOf([tested])].map((plugin) => [plugin.type, plugin]))
  for (const { type } of provided) byType.delete(type)
  const hasCloser = [...byType.values(), ...provided].some(({ sections }) => sections < 0)
  const keys = new Set(["main", ...pageTypes.flatMap(({ regions }) => regions.map(({ key }) => key))])
  const unruled = { regions: [...keys].map((key) => ({ key })), template, requiresApproval: false }
  return {
    ...config,
    sites: config.sites?.map((site) => ({ ...site, templates: undefined })),
    plugins: [...byType.values(), ...(hasCloser ? [] : [CLOSER])].map(withoutPlacement),
    pageTypes: [{ key: "test-page" }, ...pageTypes].map((type) => ({ ...type, ...unruled })),
    extensions: extensions.map(({ provides, ...extension }) => ({
      ...extension,
      provides: { ...provides, plugins: provides.plugins?.map(withoutPlacement) },
    })),
  }
}

function withoutPlacement<Given extends Plugin>(plugin: Given): Given {
  return { ...plugin, regions: undefined, children: undefined, min: undefined, max: undefined, check: undefined }
}
