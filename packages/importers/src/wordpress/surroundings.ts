import { downloadOf } from "@quoin/engine"
import type { OldFiles } from "../files.ts"
import type { ImportRun } from "../import-run.ts"
import type { Origin } from "../origin.ts"
import { Footnotes } from "./footnotes.ts"
import { originalOf, uploadOf } from "./old-site.ts"
import type { WordPressMapping } from "./options.ts"
import type { Post } from "./post.ts"
import type { Attachment, Survey } from "./survey.ts"
import { type Item, metaOf } from "./wxr.ts"

/** What the content of one post may refer to. */
export interface Surroundings extends Origin {
  readonly mappings: ReadonlyMap<string, WordPressMapping>
  readonly footnotes: Footnotes
  /** It warns of one that is not in the file. */
  attachment(id: string): Attachment | undefined
  /** The ids of the pictures that were uploaded to a post, this one unless given. */
  attachedTo(id: unknown, except: readonly string[]): string[]
  reusable(id: string): string | undefined
}

/** What is the same for all posts. */
export interface Source {
  readonly run: ImportRun
  readonly old: Survey
  readonly files: OldFiles
  readonly mappings: ReadonlyMap<string, WordPressMapping>
  /** Whether a post is a page here, and not an entry. */
  isPage(post: Post): boolean
}

export function surroundingsOf({ run, old, files, mappings, isPage }: Source, post: Post, item: Item): Surroundings {
  const warn = (warning: string) => run.report.warn(warning, post.title)
  const footnotes = new Footnotes(metaOf(item, "footnotes"), warn)
  const absolute = (url: string) =>
    URL.canParse(url.trim(), post.url.href) ? new URL(url.trim(), post.url) : undefined

  function fetch(kind: "image" | "file", given: string) {
    const url = absolute(given)?.href ?? given
    old.unused.delete(old.attachmentOf(url)?.id ?? "")
    return files.get(kind, kind === "image" ? [...new Set([originalOf(url), url])] : [url], post.title)
  }

  async function link(given: string): Promise<string> {
    const url = given.startsWith("#") ? undefined : absolute(given)
    if (!url || !/^https?:$/.test(url.protocol)) return given
    const target = old.postAt(url)
    const id = target && isPage(target) && run.ids.get(target.key)
    if (id) return `page:${id}${url.hash}`
    // An entry's address is not known yet, but its old one will redirect.
    const [oldPath] = target?.oldPaths ?? []
    if (oldPath) return oldPath.replace(/^[^?]*/, encodeURI) + url.hash

    const isOwn = old.site.isOwn(url)
    const attachment = old.attachmentOf(url.href)
    const isAttached = attachment && (isOwn || absolute(attachment.url)?.host === url.host)
    const isUpload = isAttached || (isOwn && url.pathname.includes("/wp-content/uploads/"))
    const upload = isUpload ? url.href : old.attachmentAt(url)?.url
    const file = upload && (await fetch("file", upload))
    if (file) return downloadOf(file, "").url + url.hash
    if (upload || !isOwn) return upload ?? url.href
    if (old.site.pathOf(url) === "/" && !url.search) return `/${url.hash}`
    warn("A link leads to a part of the old site that is not in the file")
    return url.href
  }

  function showsPicture(given: string, picture: string): boolean {
    const [url, source] = [absolute(given), absolute(picture)]
    if (!url || !source) return false
    const isItsPage = old.site.isOwn(url) && url.searchParams.has("attachment_id") && !old.attachmentAt(url)
    return isItsPage || uploadOf(old.attachmentAt(url)?.url ?? url.href) === uploadOf(source.href)
  }

  return {
    ...{ warn, link, showsPicture, mappings, footnotes },
    skip: run.report.skip,
    titleOf: run.titleOf,
    isLinked: (id) => old.linked.has(id) || footnotes.has(id),
    image: async (url) => (await fetch("image", url))?.id,
    file: async (url) => (await fetch("file", url))?.id,
    reusable: (id) => old.reusable.get(id),
    attachment(id) {
      if (!old.attachments.has(id)) warn("A picture or a file is named only by its id, which is not in the file")
      return old.attachments.get(id)
    },
    attachedTo(id, except) {
      const pictures = old
        .attachedTo(String(id ?? post.id))
        .filter(({ url }) => !/\.(pdf|mp\d|mov|zip|docx?)$/i.test(url))
      return pictures.map((picture) => picture.id).filter((one) => !except.includes(one))
    },
  }
}
