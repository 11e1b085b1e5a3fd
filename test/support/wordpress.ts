import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import * as stock from "@quoin/plugins"
import { scratch } from "./folders.ts"
import { quadrants } from "./pictures.ts"
import { config, startSite } from "./site.ts"

export const OLD = "https://old.example"

/** `meta` has a value or a list of them for each key, and `terms` a slug for each taxonomy. */
export function item({
  id = 1,
  title = "Page",
  type = "page",
  content = "",
  link = `${OLD}/?p=${id}`,
  meta = {},
  terms = {},
  ...wp
}) {
  const fields = Object.entries({ post_id: id, post_type: type, status: "publish", ...wp })
  const pairs = Object.entries(meta).flatMap(([key, values]) => [values].flat().map((value) => [key, value]))
  const parts = [
    ...fields.map(([name, value]) => `<wp:${name}>${value}</wp:${name}>`),
    ...Object.entries(terms).map(
      ([domain, slug]) => `<category domain="${domain}" nicename="${slug}">${slug}</category>`,
    ),
    ...pairs.map(
      ([key, value]) =>
        `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value><![CDATA[${value}]]></wp:meta_value></wp:postmeta>`,
    ),
  ]
  return `<item><title>${title}</title><link>${link}</link><content:encoded><![CDATA[${content}]]></content:encoded>
${parts.join("")}</item>`
}

/** An item whose slug and title come from its path. */
export function itemAt(path: string, id: number, more = {}) {
  const slug = path.split("/").filter(Boolean).at(-1)
  return item({ id, title: slug, post_name: slug, link: OLD + path, ...more })
}

export const block = (name: string, inner: string) => `<!-- wp:${name} -->${inner}<!-- /wp:${name.split(" ")[0]} -->`

/** A media folder with a small picture at each path. */
export async function mediaWith(...paths: string[]): Promise<string> {
  const folder = scratch()
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    // The library keeps the same bytes only once.
    const picture = quadrants(40, 30).withExif({ IFD0: { ImageDescription: path } })
    writeFileSync(join(folder, path), await picture.png().toBuffer())
  }
  return folder
}

/** Its namespace prefixes are not declared, as happens. */
export const wxr = (...items: string[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<rss><channel><link>${OLD}</link>\n${items.join("\n")}\n</channel></rss>`

export function fileOf(content: string | Uint8Array): string {
  const file = join(scratch(), "export")
  writeFileSync(file, content)
  return file
}

/** A site with every stock plugin that an import can use. */
export function startTarget(overrides = {}) {
  const plugins = [...config.plugins, stock.quote(), stock.columns(), stock.group(), stock.subpages()]
  return startSite({ plugins, ...overrides })
}
