import { QuoinError } from "@quoin/core"
import type { SiteModel } from "@quoin/engine"

/** A separate application that shows the site to visitors, from the JSON under `/_api`. */
export interface FrontEnd {
  /** Links in the JSON, URLs in webhooks and the admin's links to live pages start with it. */
  readonly url: string
  /** Where it shows a draft, as a URL or relative to `url`. The admin's previews then lead there, with `?token=`. */
  readonly preview?: string
}

interface Settings {
  readonly url?: string
  readonly frontEnd?: FrontEnd
}

const isFull = (url: string) => /^https?:\/\//.test(url) && URL.canParse(url)

/** Checks the setting, and gives the URL without a final slash. */
export function frontEndOf({ url, frontEnd }: Settings): string | undefined {
  if (frontEnd === undefined) return undefined
  if (!isFull(frontEnd?.url) || /[?#]/.test(frontEnd.url)) {
    throw new QuoinError('The front end needs a full address: frontEnd: { url: "https://www.example.com/" }.')
  }
  const root = new URL(frontEnd.url).href.replace(/\/$/, "")
  const { preview = "" } = frontEnd
  const isAddress = typeof preview === "string" && URL.canParse(preview, root) && isFull(new URL(preview, root).href)
  if (!isAddress) throw new QuoinError('The front end\'s preview is an address, such as "preview".')
  if (!url) throw new QuoinError("A site with a front end needs its own url too, since that is where its media are.")
  return root
}

/** Where the front end shows the drafts of a kind of document, if it does. */
export function frontEndPreviewOf(site: SiteModel & { readonly config: Settings }, kind: string): URL | undefined {
  const { preview } = site.config.frontEnd ?? {}
  const isShown = kind === "page" || site.collections.get(kind)?.api
  return preview && isShown ? new URL(preview, `${site.frontEnd}/`) : undefined
}

/** Where the front end shows what Quoin serves at a full URL. Without a front end, and for any other URL, it is that URL. */
export function atFrontEnd(site: SiteModel, url: string): string {
  if (!site.frontEnd) return url
  const root = site.urls().site.href
  return url.startsWith(root) ? `${site.frontEnd}/${url.slice(root.length)}` : url
}
