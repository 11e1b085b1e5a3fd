/** More than most web servers accept. */
export const MAX_URL_LENGTH = 8192

// A list of what is allowed, since some programs register schemes that run commands or open local files.
const SCHEMES = [
  "http https ftp ftps sftp webcal webcals geo maps magnet news nntp spotify",
  "mailto tel fax sms smsto mms sip sips callto facetime facetime-audio skype zoommtg zoomus msteams",
  "xmpp irc ircs matrix slack whatsapp tg sgnl signal threema viber",
].flatMap((line) => line.split(" "))

/** Whether a link is relative, leads to a page, an entry or a file, or has a scheme that runs nothing, such as https, mailto or sms. */
export function isSafeUrl(url: string): boolean {
  // Browsers skip tabs, line breaks and leading control characters when they read the scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/^[\0- ]+|[\t\n\r]/g, ""))?.[1]
  return !scheme || SCHEMES.includes(scheme.toLowerCase()) || Boolean(pageLink(url) ?? itemLink(url))
}

/** The parts of a link of the form `page:ID` or `page:ID#anchor`. */
export function pageLink(url: string): { readonly id: string; readonly anchor: string } | undefined {
  const [, id, anchor = ""] = /^page:([\w-]+)(#.*)?$/.exec(url) ?? []
  return id === undefined ? undefined : { id, anchor }
}

/** An entry of a collection, or a download in the media library. */
export interface LinkedItem {
  readonly kind: "entry" | "file"
  readonly id: string
}

/** The parts of a link of the form `entry:ID` or `media:ID`, with or without an anchor. */
export function itemLink(url: string): (LinkedItem & { readonly anchor: string }) | undefined {
  const [, scheme, id, anchor = ""] = /^(entry|media):([\w-]+)(#.*)?$/.exec(url) ?? []
  return id === undefined ? undefined : { kind: scheme === "entry" ? "entry" : "file", id, anchor }
}

/** Something that a link can lead to, as the admin's API lists it. */
export interface LinkTarget {
  /** What to store. */
  readonly link: string
  readonly kind: "page" | "heading" | "entry" | "file"
  /** For a heading, that of its page. */
  readonly id: string
  /** Of an entry. */
  readonly collection?: string
  readonly title: string
  /** The title of a heading's page. */
  readonly within?: string
  /** Where visitors find it, or will once it is live. */
  readonly url?: string
  readonly isDraft: boolean
}

/** The URL that a stored link leads to. For a page, an entry or a file without one it is `undefined`. */
export function resolveLink(
  link: string,
  pageUrl: (id: string) => string | undefined,
  itemUrl?: (item: LinkedItem) => string | undefined,
): string | undefined {
  const page = pageLink(link)
  const item = itemLink(link)
  const target = page ?? item
  if (!target) return link
  const url = item ? itemUrl?.(item) : pageUrl(target.id)
  return url && url + target.anchor
}

/** Drops what copying adds to an address: spaces and angle brackets around it, line breaks and invisible characters. */
function unwrap(typed: string): string {
  return typed
    .replace(/\s+/g, (spaces) => (/[\r\n\t]/.test(spaces) ? "" : spaces))
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\u00ad\ufeff]/g, "")
    .trim()
    .replace(/^<(.*)>$/, "$1")
}

/** Makes a link of what people type: `example.com`, `name@example.com` and `+41 44 123 45 67` are completed. */
function completeUrl(typed: string): string {
  const url = unwrap(typed)
  if (/^[^\s@/:]+@[^\s@/]+\.\p{L}{2,}$/u.test(url)) return `mailto:${url}`
  if (/^(tel:\s*)?[+(0][\d\s()./-]{6,}$/.test(url)) return `tel:${url.replace(/^tel:|\(0\)|[^\d+]/g, "")}`
  const isHost = /^([\p{L}\d-]+\.)+\p{L}{2,}(:\d+)?([/?#]|$)/u.test(url)
  return isHost && !/^[^/.]+\.(html?|php|pdf)([?#]|$)/i.test(url) ? `https://${url}` : url
}

declare const URL: { new (url: string): { href: string }; canParse(url: string): boolean }

/** A URI may hold only ASCII, but an address bar shows spaces and letters of any script. */
function completeUri(typed: string): string {
  const url = /^\s*[^\s@/:]+@|^[\d\s+()./-]*$/.test(typed) ? unwrap(typed) : completeUrl(typed)
  // Encoding the name of a host takes quadratic time.
  if (url.length > MAX_URL_LENGTH) return url
  return /[^!-~]/.test(url) && /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).href : url
}

/** How links and colours are tidied, by their format. */
export const TIDY: { readonly [format: string]: (typed: string) => string } = {
  link: completeUrl,
  uri: completeUri,
  url: completeUri,
  color: (typed) => typed.trim().replace(/^([\da-f]{6}|[\da-f]{3})$/i, "#$1"),
}
