import type { MediaItem } from "@quoin/core"
import { locale } from "@quoin/fields/kit"

export function bytesText(size: number): string {
  if (size < 999_500) return `${Math.ceil(size / 1000)} kB`
  return `${(size / 1e6).toLocaleString(locale(), { maximumFractionDigits: 1 })} MB`
}

export function sizeOf({ kind, width, height, size }: Pick<MediaItem, "kind" | "width" | "height" | "size">): string {
  return kind === "image" ? `${width}×${height} · ${bytesText(size)}` : bytesText(size)
}
