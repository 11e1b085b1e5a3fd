import { basename, dirname, join, posix, relative, resolve, sep } from "node:path"
import type { PluginAssets } from "@quoin/render"
import { type Contents, digestOf, read, type Source, stampOf } from "./files.ts"
import { type Kind, sourceOf } from "./plugin-sources.ts"
import type { Reference } from "./references.ts"

/** What is sent for a name. */
export interface Asset {
  /** Below `/static/`, with the hash of today. */
  readonly name: string
  /** For a style sheet or a script, with the names of today in it. Any other is sent from its file. */
  readonly text?: string
  readonly file?: string
}

interface Loaded extends Contents {
  readonly file?: string
  /** The references that lead to other assets. */
  readonly links: readonly (Reference & { readonly path: string })[]
}

const PLUGINS = "_plugins"
const INLINE = { css: "style.css", script: "script.js" }
const HASH_LENGTH = 12
const HASH = /\.[\da-f]{12}(?=(\.[^./]+)?$)/
/** For how many milliseconds files are taken to be unchanged. */
const TRUSTED_FOR = 1000

/**
 * The static files and those of plugins, under names that change with their contents. A *path* is where one is below
 * `/static/`, and its *name* is that with a hash. No file is read before a page or a browser asks for it.
 */
export class Assets {
  /** Called when names have changed, and pages that hold them are out of date. */
  onChange: () => void = () => {}
  /** By path. */
  readonly #pluginSources = new Map<string, Source>()
  /** Per plugin: paths, or full addresses. */
  readonly #brought = new Map<string, Record<Kind, (string | URL)[]>>()
  readonly #loaded = new Map<string, Loaded>()
  readonly #assets = new Map<string, Asset>()
  #checkedAt = 0

  constructor(
    private readonly staticFolder: string | undefined,
    plugins: readonly PluginAssets[],
    private readonly warn?: (message: string) => void,
  ) {
    for (const plugin of plugins) {
      const { type } = plugin
      const place = (kind: Kind) =>
        plugin[kind].map((given) => {
          const source = sourceOf(type, kind, given)
          return typeof source === "string" ? new URL(source) : this.#place(`${PLUGINS}/${type}`, source, INLINE[kind])
        })
      this.#brought.set(type, { css: place("css"), script: place("script") })
    }
  }

  /** The URL of a file in the static folder. One that is not there keeps its plain name, since that breaks less than an error. */
  url(base: string, given: string): string {
    const path = given.replace(/^\/(static\/)?/, "")
    const [, suffix = ""] = /([?#].*)/s.exec(path) ?? []
    const plain = path.slice(0, path.length - suffix.length)
    const asset = this.#assetAt(plain)
    if (!asset) this.warn?.(`asset("${given}") names no file in the site's staticFolder.`)
    return `${base}/static/${encode(asset?.name ?? plain)}${suffix}`
  }

  /** The URLs of what some plugins bring, each once, and in the same order on every page. */
  urlsFor(base: string, types: ReadonlySet<string>, kind: Kind): string[] {
    const all = [...this.#brought].flatMap(([type, brought]) => (types.has(type) ? brought[kind] : []))
    return [...new Set(all.map((one) => (one instanceof URL ? one.href : this.url(base, one))))]
  }

  /** What is now at a name, whatever hash that has: a page may be older than this process, or newer. */
  find(name: string): Asset | undefined {
    const path = name.replace(HASH, "")
    if (path === name) return undefined
    // A file that is sent from the disk must still be what its name says.
    const known = this.#loaded.get(path)
    if (known && hasChanged(known)) this.refresh()
    return this.#assetAt(path)
  }

  /** Forgets all that it has read if any of that has changed. */
  refresh(): void {
    this.#checkedAt = Date.now()
    if (![...this.#loaded.values()].some(hasChanged)) return
    this.#loaded.clear()
    this.#assets.clear()
    this.onChange()
  }

  #assetAt(path: string): Asset | undefined {
    if (Date.now() - this.#checkedAt > TRUSTED_FOR) this.refresh()
    const known = this.#assets.get(path)
    if (known) return known
    // What the plugins' files refer to gets its path as it is found, which has to be in one order in every process.
    if (path.startsWith(`${PLUGINS}/`)) for (const other of this.#pluginSources.keys()) this.#load(other)
    const loaded = this.#load(path)
    if (!loaded) return undefined
    const asset = { name: this.#nameOf(path), text: this.#rewritten(path, loaded), file: loaded.file }
    this.#assets.set(path, asset)
    return asset
  }

  /** The hash covers all that a file leads to, and not the names in it, so modules may import each other in a circle. */
  #nameOf(path: string): string {
    const reached = new Set([path])
    // A set visits what is added while it is iterated.
    for (const one of reached) for (const link of this.#load(one)?.links ?? []) reached.add(link.path)
    const hash = digestOf([...reached].map((one) => `${one} ${this.#load(one)?.digest}`).join("\n"))
    return withSuffix(path, `.${hash.slice(0, HASH_LENGTH)}`)
  }

  /** The names are relative, and so hold under any prefix. */
  #rewritten(path: string, { text, links }: Loaded): string | undefined {
    if (text === undefined) return undefined
    let written = ""
    let done = 0
    for (const link of links.toSorted((a, b) => a.start - b.start)) {
      const way = encode(posix.relative(posix.dirname(`/${path}`), `/${this.#nameOf(link.path)}`))
      written += text.slice(done, link.start) + (way.startsWith("../") ? way : `./${way}`)
      done = link.start + link.target.length
    }
    return written + text.slice(done)
  }

  #load(path: string): Loaded | undefined {
    const known = this.#loaded.get(path)
    if (known) return known
    const source = this.#pluginSources.get(path) ?? this.#staticSource(path)
    const contents = source && read(path, source)
    if (!contents) return undefined
    const links = contents.references.flatMap((reference) => {
      const linked = this.#follow(path, source, decodePath(reference.target))
      return linked ? { ...reference, path: linked } : []
    })
    const loaded = { ...contents, file: source.file, links }
    this.#loaded.set(path, loaded)
    return loaded
  }

  /** The path of the asset that a reference leads to. Only a plugin's file can lead outside the static folder. */
  #follow(from: string, { file }: Source, target: string): string | undefined {
    const isOfPlugin = this.#pluginSources.has(from)
    if (isOfPlugin && file && !target.startsWith("/")) {
      const beside = resolve(dirname(file), target)
      return stampOf(beside) && this.#place(posix.dirname(from), { file: beside })
    }
    const address = posix.resolve("/static", isOfPlugin ? "" : posix.dirname(from), target)
    const path = address.slice("/static/".length)
    return address.startsWith("/static/") && this.#staticSource(path) ? path : undefined
  }

  #staticSource(path: string): Source | undefined {
    const isServed = path.split("/").every((step) => step && !step.startsWith(".") && !step.includes("\\"))
    const file = this.staticFolder && isServed && join(this.staticFolder, path)
    return file && stampOf(file) ? { file } : undefined
  }

  /** Gives a plugin's source a path: the one that it has already, so that browsers load it once, or a free one. */
  #place(folder: string, source: Source, inlineName = ""): string {
    const { file } = source
    const inStatic = file && this.staticFolder && relative(this.staticFolder, file).replaceAll(sep, "/")
    if (inStatic && this.#staticSource(inStatic)) return inStatic
    for (const [path, other] of this.#pluginSources) if (keyOf(other) === keyOf(source)) return path
    const wanted = `${folder}/${file ? basename(file) : inlineName}`
    let path = wanted
    for (let count = 2; this.#pluginSources.has(path); count++) path = withSuffix(wanted, `-${count}`)
    this.#pluginSources.set(path, source)
    return path
  }
}

const keyOf = (source: Source) => (source.file === undefined ? `text ${source.text}` : `file ${source.file}`)

const hasChanged = ({ file, stamp }: Loaded) => file !== undefined && stampOf(file) !== stamp

function withSuffix(path: string, suffix: string): string {
  const extension = posix.extname(path)
  return path.slice(0, path.length - extension.length) + suffix + extension
}

/** So that it can stand in `url()` without quotes, and in any string. */
function encode(path: string): string {
  const encoded = path.split("/").map(encodeURIComponent).join("/")
  return encoded.replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
}

/** What is badly encoded stays as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
