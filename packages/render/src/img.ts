import { html } from "./html.ts"
import { compact, type Html } from "./markup.ts"

/** One format of an image, as a renderer receives it. */
export interface ImageSource {
  readonly url: string
  readonly width: number
  readonly height: number
  readonly alt: string
  /** Shown until the image has loaded. */
  readonly color?: string
  /** The point of interest. It stays in view if a style sheet crops with `object-fit`. */
  readonly ppoi?: readonly [x: number, y: number]
  readonly srcset?: string
  /** The same picture in other file types, the best first. */
  readonly sources?: readonly { readonly type: string; readonly srcset: string }[]
}

export interface ImgOptions {
  readonly class?: string
  /** `lazy` unless said otherwise. Use `eager` for an image at the top of the page. */
  readonly loading?: "lazy" | "eager"
  /** How wide the page shows it. Unless given: at the format's own width, or the window's if that is less. */
  readonly sizes?: string
}

/** The markup of images that cannot change, as the server's cannot, by their options. */
const written = new WeakMap<ImageSource, { options: ImgOptions; markup: Html }>()

/** Writes an `<img>` with its size, in a `<picture>` if the format has alternatives. No image gives no markup. */
export function img(image: ImageSource | undefined, options: ImgOptions = {}): Html {
  if (!image) return html``
  const known = written.get(image)
  if (known && areAlike(known.options, options)) return known.markup
  const markup = write(image, options)
  if (Object.isFrozen(image)) written.set(image, { options: { ...options }, markup: compact(markup) })
  return markup
}

function areAlike(one: ImgOptions, other: ImgOptions): boolean {
  return one.class === other.class && one.loading === other.loading && one.sizes === other.sizes
}

function write(image: ImageSource, options: ImgOptions): Html {
  const { url, width, height, alt, color, ppoi = [0.5, 0.5], srcset, sources = [] } = image
  const { loading = "lazy", sizes = `(max-width: ${width}px) 100vw, ${width}px` } = options
  const [x, y] = [Math.round(ppoi[0] * 100), Math.round(ppoi[1] * 100)]
  const rules = [color && `background-color: ${color}`, (x !== 50 || y !== 50) && `object-position: ${x}% ${y}%`]
  const style = rules.filter(Boolean).join("; ")
  const widths = srcset && html` srcset="${srcset}" sizes="${sizes}"`
  const looks = [options.class && html` class="${options.class}"`, style && html` style="${style}"`]
  const tag = html`<img src="${url}" width="${width}" height="${height}" alt="${alt}"${widths} loading="${loading}"${looks}>`
  const others = sources.map(({ type, srcset }) => html`<source type="${type}" srcset="${srcset}" sizes="${sizes}">`)
  return others.length ? html`<picture>${others}${tag}</picture>` : tag
}
