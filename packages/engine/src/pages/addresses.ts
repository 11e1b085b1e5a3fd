// An address is a path as the tree stores it, and a query. A redirect starts from one, written as its `source`.
import { foldCase, normalized } from "@quoin/core/words"
import { encodePath, pathInUrl } from "./paths.ts"

export interface Address {
  readonly path: string
  /** As it stands in a URL, without the question mark. */
  readonly query: string
}

interface Parameter {
  readonly name: string
  readonly value: string
  readonly written: string
}

export const isPath = (link: string): boolean => /^\/(?!\/)/.test(link)

export function parametersOf(query: string): Parameter[] {
  return query.split("&").flatMap((written) => {
    return [...new URLSearchParams(`?${written}`)].map(([name, value]) => ({ name, value, written }))
  })
}

export const queryOf = (parameters: readonly Parameter[]): string => parameters.map(({ written }) => written).join("&")

/** What stands before a URL's query, the query, and the fragment with its sign. */
export function partsOfUrl(url: string): { start: string; query: string; fragment: string } {
  const [, start = "", query = "", fragment = ""] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url) ?? []
  return { start, query, fragment }
}

/** The address that a URL asks for, if that is a path under `base`. */
export function addressIn(url: string, base = ""): Address | undefined {
  const { start, query } = partsOfUrl(url)
  const path = isPath(start) && `${start}/`.startsWith(`${base}/`) && pathInUrl(start.slice(base.length))
  return path ? { path, query } : undefined
}

/** One spelling for all orders and encodings of a query. Letters of any script stay readable. */
export function sourceOf({ path, query }: Address): string {
  const encode = (text: string) => normalized(text).replace(/[%&=#+?/\s\p{Cc}]/gu, encodeURIComponent)
  const pairs = parametersOf(query).map(({ name, value }) => encode(name) + (value && `=${encode(value)}`))
  const sorted = [...new Set(pairs)].filter(Boolean).sort((a, b) => (foldCase(a) < foldCase(b) ? -1 : 1))
  return sorted.length ? `${path}?${sorted.join("&")}` : path
}

/** Whether it is more than an index of PostgreSQL's takes, as it is or without its letter case. */
export const isTooLong = (text: string): boolean => [text, foldCase(text)].some((one) => Buffer.byteLength(one) > 2000)

export function addressOfSource(source: string): Address {
  const [path = "", query = ""] = source.split("?")
  return { path, query }
}

/** A source as it stands in a URL. */
export function encodeSource(source: string): string {
  const { path, query } = addressOfSource(source)
  return encodePath(path) + (query && `?${query.replace(/[^!-~]+/g, encodeURIComponent)}`)
}

/** Adds a visitor's query to a URL. Where both have a parameter, the URL's own holds. */
export function withQuery(url: string, added: string): string {
  const { start, query, fragment } = partsOfUrl(url)
  const own = new Set(parametersOf(query).map(({ name }) => name))
  const others = queryOf(parametersOf(added).filter(({ name }) => !own.has(name)))
  return others ? `${start}?${query && `${query}&`}${others}${fragment}` : url
}
