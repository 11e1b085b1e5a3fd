// Warnings of links to a heading or a jump target that is not there.
import type { Problem } from "@quoin/core"
import {
  type AnchorLink,
  anchorLinks,
  baseOf,
  type Delivery,
  migrated,
  type Preview,
  prepare,
  Refusal,
} from "@quoin/engine"
import { escapeHtml } from "@quoin/render"
import { type Host, renderDraft } from "@quoin/site"
import type { Call } from "./api/route.ts"

/** Each may have to be rendered, while someone waits to publish. */
const MOST_TARGETS = 50

export async function lostAnchors(host: Host, delivery: Delivery, call: Call, kind: string): Promise<Problem[]> {
  const own = { ...(await call.editing.preview(kind, call.id)), sharedDrafts: false }
  const links = await anchorLinks(delivery, own)
  const targets = [...new Set(links.map(({ target }) => target))].slice(0, MOST_TARGETS)
  const lost = new Set<AnchorLink>()
  for (const id of targets) {
    const document = id === own.id ? own : await liveVersion(delivery, call, id)
    if (!document) continue
    const known = await anchorsOfTexts(delivery, document)
    const unknown = links.filter(({ target, anchor }) => target === id && !known.has(anchor))
    if (!unknown.length) continue
    // A template, a form or a site's own block may have the id too. What cannot be rendered gives no verdict.
    const surroundings = { host, delivery, request: call.request, base: baseOf(host.site) }
    const markup = await renderDraft(surroundings, document, false).catch(() => undefined)
    if (!markup) continue
    const written = idsIn(String(markup))
    for (const link of unknown) if (!written.has(link.anchor) && !written.has(escapeHtml(link.anchor))) lost.add(link)
  }
  return links.filter((link) => lost.has(link)).map(({ warning }) => warning)
}

/** Missing for what the user may not read, since the warnings would tell them its headings. */
async function liveVersion({ site, store }: Delivery, { editing }: Call, id: string): Promise<Preview | undefined> {
  const [record] = await store.documents.find([id])
  const live = record && site.hasKind(record.kind) && (await store.documents.live(record.kind, [id])).get(id)
  if (!live) return undefined
  try {
    return { ...(await editing.preview(record.kind, id)), draft: migrated(site, live), sharedDrafts: false }
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

/** These count wherever a text is shown, also in an application's view, which a preview does not have. */
async function anchorsOfTexts(delivery: Delivery, { kind, draft }: Preview): Promise<Set<string>> {
  const { site } = delivery
  const anchors = new Set<string>()
  for (const language of site.translatesFields ? site.languages : [site.languages[0]]) {
    const prepared = await prepare({ delivery, base: baseOf(site), language }, kind, draft, { sharedDrafts: false })
    for (const anchor of prepared.anchors) anchors.add(anchor)
  }
  return anchors
}

function idsIn(markup: string): Set<string> {
  const attributes = markup.matchAll(/\s(?:id|name)=(?:"([^"]*)|'([^']*)|([^\s>]*))/gi)
  return new Set(Array.from(attributes, ([, double, single, bare]) => double ?? single ?? bare ?? ""))
}
