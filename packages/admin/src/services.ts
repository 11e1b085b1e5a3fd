import type { DocumentSummary, MediaItem, PageSummary } from "@quoin/core"
import type { FieldServices, Listed as Found } from "@quoin/fields"
import { t } from "@quoin/fields/kit"
import type { Api, Listed } from "./api.ts"
import { type Boot, rootOf } from "./boot.ts"
import { editUrl } from "./parts.ts"

/** What fields get to ask of the server. */
export function fieldServices(api: Api, { base, permissions, site }: Boot<unknown>): FieldServices {
  const mayUpload = permissions.includes("media.add")
  const media = new Map<string, Promise<MediaItem>>()

  async function listed(kind: string, query: Record<string, string>): Promise<Found[]> {
    const { items } = await api.get<Listed<DocumentSummary & Partial<PageSummary>>>(rootOf(kind), query)
    return items.slice(0, 8).map(({ id, title, path, status }) => {
      const detail = [path, status === "draft" && t`(draft)`].filter(Boolean).join(" ")
      if (kind !== "page") return { id, title, detail, url: editUrl(base, kind, id) }
      return { id, title, detail, href: status === "draft" ? editUrl(base, kind, id) : site.url + path }
    })
  }

  async function pickMedium(kind: MediaItem["kind"]): Promise<MediaItem | undefined> {
    const library = await import("./media/library.ts")
    return library.pickMedium(api, kind, mayUpload)
  }

  return {
    uploadImage: mayUpload ? (file, options) => api.upload("/images", file, options) : undefined,
    uploadFile: mayUpload ? (file, options) => api.upload("/files", file, options) : undefined,
    imagePreview: (id) => api.url(`/media/${encodeURIComponent(id)}/preview`),
    pickMedium: permissions.includes("media.read") ? pickMedium : undefined,
    findMedium(id) {
      const item = media.get(id) ?? api.get<MediaItem>(`/media/${encodeURIComponent(id)}`)
      media.set(id, item)
      item.catch(() => media.delete(id))
      return item
    },
    search: (kind, search) => listed(kind, { search }),
    find: async (kind, id) => (await listed(kind, { id }))[0],
  }
}
