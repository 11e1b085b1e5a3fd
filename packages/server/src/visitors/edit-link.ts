// A page's part of “Edit this page”. It is the same for everyone, so that the page can be cached anywhere.

import { createHash } from "node:crypto"
import { MAIN_SITE } from "@quoin/core"
import { html } from "@quoin/render"
import type { Site, Visit } from "@quoin/site"
import type { Response } from "express"

/** It says only that asking the admin is worthwhile. It is no credential, and the site's server never reads it. */
export const STAFF_COOKIE = "quoin_staff"

/** Where a further site does the admin's part. */
export const STAFF_PATH = "/_staff"

/** Sites name its hash in their Content Security Policy, so not a character of it may change. */
const LOADER = `{const s=document.currentScript;s.remove();if(origin!="null"&&/(^|; )${STAFF_COOKIE}=/.test(document.cookie))document.head.append(Object.assign(document.createElement("script"),{src:s.dataset.quoinEdit}))}`

export const LOADER_HASH = `'sha256-${createHash("sha256").update(LOADER).digest("base64")}'`

/** How far into a page its head is looked at, and how far back its end. */
const HEAD = 8192
const TAIL = 100

/** The pieces of a live page with the loader in them, or as they were if it has no place there. */
export function withEditLink(
  visit: Visit,
  response: Response,
  page: string,
  pieces: readonly string[],
): readonly string[] {
  const { site } = visit.host
  if (site.config.editLink === false || visit.delivery.isPreview) return pieces
  const head = startOf(pieces)
  if (!isDocument(head) || !policiesOf(response, head).every(allowsLoader)) return pieces
  const query = new URLSearchParams({ page, ...visit.entry })
  const source = `${adminFrom(site, visit.base)}edit-link.js?${query}`
  return beforeEnd(pieces, `<script data-quoin-edit="${html`${source}`}">${LOADER}</script>`)
}

/** Parsing URLs for each request is slow, and a site is nearly always asked for under one prefix. */
const lastAdmin = new WeakMap<Site, { base: string; address: string }>()

function adminFrom(site: Site, base: string): string {
  const last = lastAdmin.get(site)
  if (last?.base === base) return last.address
  const address = adminAddress(site, base)
  lastAdmin.set(site, { base, address })
  return address
}

/** The admin's address, as a page of the site leads to it. */
function adminAddress(site: Site, base: string): string {
  if (site.key !== MAIN_SITE) return `${base}${STAFF_PATH}/`
  const urls = site.urls(`http://site.invalid${base}/`)
  const isBeside = urls.admin.origin === urls.site.origin
  // Two slashes would start a host's name.
  return isBeside ? urls.admin.pathname.replace(/^\/+/, "/") : urls.admin.href
}

function startOf(pieces: readonly string[]): string {
  let start = ""
  for (const piece of pieces) {
    start += piece.slice(0, HEAD - start.length)
    if (start.length === HEAD) break
  }
  return start
}

/** A template may also make a fragment, for another page to fetch. */
const isDocument = (head: string) => /<!doctype html|<html[\s>]/i.test(head)

/** Those that can be seen from here: the surrounding application's, and the page's own. */
function policiesOf(response: Response, head: string): string[] {
  const names = ["Content-Security-Policy", "Content-Security-Policy-Report-Only"]
  const sent = names.flatMap((name) => response.getHeader(name) ?? []).flatMap((value) => String(value).split(","))
  if (!/content-security-policy/i.test(head)) return sent
  const tags = head.split("<").filter((tag) => /^meta\s/i.test(tag) && /content-security-policy/i.test(tag))
  const written = tags.map((tag) => /\scontent="([^"]*)/i.exec(tag)?.[1] ?? "script-src")
  return [...sent, ...written.map((policy) => policy.replaceAll("&#39;", "'"))]
}

/** A script that a policy blocks would cost each visitor an error, and perhaps a report. */
function allowsLoader(policy: string): boolean {
  const directives = policy.split(";").map((directive) => directive.trim().split(/\s+/))
  const named = (name: string) => directives.find(([first]) => first?.toLowerCase() === name)
  const sources = named("script-src-elem") ?? named("script-src") ?? named("default-src")
  if (!sources || sources.includes(LOADER_HASH)) return true
  // Any of these switches 'unsafe-inline' off.
  const isStrict = sources.some((source) => /^'(nonce-|sha\d|strict-dynamic)/i.test(source))
  return sources.includes("'unsafe-inline'") && !isStrict
}

/** Puts markup last in the body. Only the last pieces are joined, since a long page's are costly to copy. */
function beforeEnd(pieces: readonly string[], markup: string): string[] {
  const before = [...pieces]
  let tail = ""
  while (before.length && tail.length < TAIL) tail = before.pop() + tail
  const start = Math.max(0, tail.length - TAIL)
  const closing = tail.slice(start).search(/<\/(body|html)>/i)
  const end = closing < 0 ? tail.length : start + closing
  return [...before, tail.slice(0, end), markup, tail.slice(end)]
}
