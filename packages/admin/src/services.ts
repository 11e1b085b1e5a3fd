import type { DocumentSummary, LinkTarget, MediaItem, PageSummary } from "@quoin/core"
import type { FieldServices, Listed as Found } from "@quoin/fields"
import { t } from "@quoin/fields/kit"
import type { Api, Listed } from "./api.ts"
import { type Boot, rootOf } from "./boot.ts"
import { editUrl, readable } from "./parts.ts"

/** What fields get to ask of the server. */
export function fieldServices(api: Api, { base, permissions, site, languageNames }: Boot<unknown>): FieldServices {
  const mayUpload = permissions.includes("media.add")
  const media = new Map<string, Promise<MediaItem>>()

  async function listed(kind: string, query: Record<string, string>): Promise<Found[]> {
    const { items } = await api.get<Listed<DocumentSummary & Partial<PageSummary>>>(rootOf(kind), query)
    return items.slice(0, 8).map(({ id, title, path, language, status }) => {
      const detail = [path ?? languageNames[language ?? ""], status === "draft" && t`(draft)`].filter(Boolean).join(" ")
      return { id, title, detail, url: kind === "page" ? undefined : editUrl(base, kind, id) }
    })
  }

  async function links(query: Record<string, string>): Promise<Found[]> {
    const { items } = await api.get<Listed<LinkTarget>>("/links", query)
    return items.map(({ link, kind, id, collection = "page", title, within, url = "", isDraft }) => {
      const place = kind === "file" ? t`File` : within ? t`Heading in “${within}”` : readable(url)
      const detail = [place, isDraft && t`(draft)`].filter(Boolean).join(" ")
      const isShown = url && !isDraft
      const href = isShown ? new URL(url, site.url || location.href).href : editUrl(base, collection, id)
      return { id: link, title, detail, href }
    })
  }

  async function pickMedium(kind: MediaItem["kind"]): Promise<MediaItem | undefined> {
    const library = await import("./media/library.ts")
    return library.pickMedium(api, kind, mayUpload)
  }

  return {
    uploadImage: mayUpload ? (file, options) => api.upload("/images", file, options) : undefined,
    uploadFile: mayUpload ? (file, options) => api.upload("/files", file, options) : undefined,
    imagePreview: (id, size) => api.url(`/media/${encodeURIComponent(id)}/preview`, size && { size }),
    pickMedium: permissions.includes("media.read") ? pickMedium : undefined,
    findMedium(id) {
      const item = media.get(id) ?? api.get<MediaItem>(`/media/${encodeURIComponent(id)}`)
      media.set(id, item)
      item.catch(() => media.delete(id))
      return item
    },
    search: (kind, search) => listed(kind, { search }),
    searchLinks: (search) => links({ search }),
    findLink: async (link) => (await links({ link }))[0],
    find: async (kind, id) => (await listed(kind, { id }))[0],
  }
}
