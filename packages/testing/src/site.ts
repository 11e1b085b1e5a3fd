import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import type { Mail } from "@quoin/auth"
import { type AccessRule, type Page, QuoinError } from "@quoin/core"
import type { ImageValue } from "@quoin/images"
import {
  createQuoin,
  type NewPage,
  type NewVisitor,
  type Quoin,
  type QuoinOptions,
  type SiteConfig,
} from "@quoin/server"
import { storedForm, type TestBlock } from "./blocks.ts"
import { addImage, type TestImage } from "./media.ts"

export interface TestPage extends Omit<NewPage, "content"> {
  /** The key of its site, if there are several. */
  readonly site?: string
  /** Keeps it for members. */
  readonly accessRule?: AccessRule
  /** By region. */
  readonly content?: { readonly [region: string]: readonly TestBlock[] }
}

/** An empty site with all that `createQuoin` gives. Closing it deletes its data. */
export interface TestSite extends Quoin {
  /** Creates a page and publishes it. */
  publish(page: TestPage): Promise<Page>
  /** Asks for a page, a path as the site's links have it, or a URL. It takes no port, and follows no redirect. */
  visit(target: string | Pick<Page, "path" | "site">, init?: RequestInit): Promise<Response>
  /** Adds a visitor, and gives the headers with which `visit` is signed in as them. The site must let visitors sign in. */
  signIn(visitor: NewVisitor): Promise<{ readonly cookie: string }>
  /** Puts an image in the library, and gives the value for a field of a page or an entry. */
  addImage(image?: TestImage): Promise<ImageValue>
  /** The oldest mail that has not been asked for yet. It waits for one, and rejects after five seconds. */
  nextMail(): Promise<Mail>
}

const MAIL_PATIENCE = 5000

/**
 * Opens a site on SQLite in a temporary folder. It reaches none of the real site's database, bucket, mail server, CDN or webhooks.
 *
 * @example
 * const site = await openTestSite(config)
 * const page = await site.publish({ title: "About", content: { main: [block(notice, { title: "Hello" })] } })
 * const markup = await (await site.visit(page)).text()
 * await site.close()
 */
export async function openTestSite(config: SiteConfig, options: Omit<QuoinOptions, "data"> = {}): Promise<TestSite> {
  const data = await mkdtemp(join(tmpdir(), "quoin-test-"))
  const remove = () => rm(data, { recursive: true, force: true })
  const mails: Mail[] = []
  // An empty name is SQLite's, where a missing one would be DATABASE_URL's.
  const database = options.database ?? ""
  const quoin = await createQuoin(isolated(config, mails), { ...options, data, database }).catch(async (error) => {
    await remove()
    throw error
  })
  const closer = [...quoin.provided("plugins").values()].find(({ sections }) => sections < 0)?.type
  const { languages: own = ["en"], sites = [] } = config
  const languages = [...new Set([...own, ...sites.flatMap((site) => site.languages ?? [])])]
  const storing = { library: quoin.media, languages, closer }

  return {
    ...quoin,
    async publish({ content, site, accessRule, ...page }) {
      const regions = []
      for (const [key, blocks] of Object.entries(content ?? {})) regions.push([key, await storedForm(blocks, storing)])
      const { pages } = site ? quoin.forSite(site) : quoin
      const { id } = await pages.create({ ...page, ...(content && { content: Object.fromEntries(regions) }) })
      if (accessRule) await pages.restrict(id, accessRule)
      return pages.publish(id)
    },
    visit(target, init) {
      const url =
        typeof target === "string"
          ? new URL(target, rootOf(config))
          : new URL(`.${target.path}`, rootOf(config, target.site))
      return quoin.fetch(new Request(url, init))
    },
    async signIn(visitor) {
      const { id } = await quoin.visitors.add(visitor)
      const { headers } = await quoin.fetch(new Request(await quoin.visitors.signInLink(id), { method: "POST" }))
      return {
        cookie: headers
          .getSetCookie()
          .map((cookie) => cookie.split(";")[0])
          .join("; "),
      }
    },
    addImage: (image = {}) => addImage(quoin.media, image),
    async nextMail() {
      for (let waited = 0; !mails.length && waited < MAIL_PATIENCE; waited += 10) await sleep(10)
      const mail = mails.shift()
      if (!mail) throw new QuoinError("The site has sent no further mail.")
      return mail
    },
    close: () => quoin.close().then(remove),
  }
}

function rootOf(config: SiteConfig, key?: string): string {
  const further = config.sites?.find((site) => site.key === key)
  const url = further ? (further.url ?? `http://${key}.localhost`) : (config.url ?? "http://localhost")
  return url.replace(/\/?$/, "/")
}

/** The same site, without what leads out of the test. */
function isolated(config: SiteConfig, mails: Mail[]): SiteConfig {
  return {
    ...config,
    webhooks: undefined,
    sites: config.sites?.map((site) => ({ ...site, webhooks: undefined })),
    images: { ...config.images, s3: undefined },
    cache: { ...config.cache, onChange: undefined },
    services: { ...config.services, storage: undefined, mail: () => async (mail) => void mails.push(mail) },
  }
}
