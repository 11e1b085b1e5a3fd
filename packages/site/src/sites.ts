// The sites of one installation: what their configuration must be like, and which of them a host name stands for.
import { MAIN_SITE, QuoinError } from "@quoin/core"
import type { FurtherSite, SiteConfig } from "./config.ts"

/** Refuses sites that could not be told apart, or could not link to each other. */
export function assertSites({ sites = [], url }: SiteConfig): void {
  if (!Array.isArray(sites))
    throw new QuoinError('"sites" is a list, such as [{ key: "shop", url: "https://shop.example/" }].')
  const keys = new Set([MAIN_SITE])
  const owners = new Map(url ? [[new URL(url).host, MAIN_SITE]] : [])
  for (const site of sites as readonly FurtherSite[]) {
    const key = site?.key
    if (typeof key !== "string" || !/^[a-z][a-z\d-]{0,62}$/.test(key) || key.endsWith("-")) {
      throw new QuoinError(`A site cannot have the key "${key}". Use lower-case letters, digits and "-".`)
    }
    if (key === MAIN_SITE) throw new QuoinError(`The key "${key}" is that of the site at the top of the configuration.`)
    if (keys.has(key)) throw new QuoinError(`Two sites have the key "${key}".`)
    keys.add(key)
    assertUrl(site, url)
    for (const host of hostsOf(site)) {
      const owner = owners.get(host) ?? key
      if (owner !== key)
        throw new QuoinError(`The sites "${owner}" and "${key}" are both at ${host}. Give each its own host.`)
      owners.set(host, key)
    }
  }
}

function assertUrl({ key, url }: FurtherSite, mainUrl: string | undefined): void {
  if (Boolean(url) !== Boolean(mainUrl)) {
    const [has, lacks] = url ? [key, MAIN_SITE] : [MAIN_SITE, key]
    throw new QuoinError(`The site "${has}" has a url, so "${lacks}" needs one too: links between sites are absolute.`)
  }
  if (!url || !mainUrl) return
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new QuoinError(`The url "${url}" of the site "${key}" is not a full address, such as "https://example.com/".`)
  }
  const prefixOf = (url: string) => new URL(url).pathname.replace(/\/?$/, "/")
  if (prefixOf(url) === prefixOf(mainUrl)) return
  throw new QuoinError(
    `The url of the site "${key}" must have the path ${prefixOf(mainUrl)}, as the main site's has. Sites differ by their hosts.`,
  )
}

/** As a browser would send them. */
function hostsOf({ key, url, hosts = [] }: FurtherSite): string[] {
  const isHost = (host: unknown) =>
    typeof host === "string" && /^[^/*@?#]+$/.test(host) && URL.canParse(`http://${host}`)
  if (!Array.isArray(hosts) || !hosts.every(isHost)) {
    throw new QuoinError(`The hosts of the site "${key}" are a list of names, such as ["www.shop.example"].`)
  }
  return [...(url ? [url] : []), ...hosts.map((host) => `http://${host}`)].map((one) => new URL(one).host)
}

/** Makes a function that gives the key of the site which answers at a host. One that no site names is the main site's. */
export function siteFinder({ url, sites = [] }: SiteConfig): (host: string | undefined) => string {
  const named = [{ key: MAIN_SITE, url }, ...sites].flatMap((site) =>
    hostsOf(site).map((host) => [host, site.key] as const),
  )
  // Of two entries for one name, the later holds. A proxy may drop or change the port.
  const keys = new Map([
    ...sites.map(({ key }) => [`${key}.localhost`, key] as const),
    ...named.map(([host, key]) => [withoutPort(host), key] as const).reverse(),
    ...named,
  ])
  return (sent = "") => {
    const host = sent.toLowerCase()
    return keys.get(host) ?? keys.get(withoutPort(host).replace(/\.$/, "")) ?? MAIN_SITE
  }
}

const withoutPort = (host: string) => host.replace(/:\d{1,5}$/, "")
