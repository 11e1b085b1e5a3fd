/** An image or a download in the library. A download has no picture's size, and none of the defaults apply to it. */
export interface MediaItem {
  readonly id: string
  readonly kind: "image" | "file"
  /** For display only. */
  readonly name: string
  readonly folder: string
  /** The SHA-256 of the bytes, and their number. */
  readonly hash: string
  readonly size: number
  /** Of the upright picture. */
  readonly width: number
  readonly height: number
  /** The alternative text of every use that has none, and the point of interest that new uses start with. */
  readonly alt: string
  readonly ppoi: readonly [x: number, y: number]
  /** Who made it, such as “Photo: Ada Okafor”. Renderers get it with every use of an image. */
  readonly credit: string
  readonly createdAt: string
}

/** What an item of the library was before its file was replaced. */
export interface MediaVersion extends Omit<MediaItem, "folder" | "createdAt"> {
  readonly replacedAt: string
  /** An address; null for a script. */
  readonly replacedBy: string | null
}
