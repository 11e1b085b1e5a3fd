import { type Block, type Draft, type EntryDraft, messageOf, type PageDraft, validateContent } from "@quoin/core"
import { BLANK_PAGE, languageOf, liveEntry, matchRoute, type Preview, prepare, readerFor } from "@quoin/engine"
import { Html, html, raw } from "@quoin/render"
import { withoutStrayComments } from "@quoin/render/comments"
import type { Site } from "../site.ts"
import type { Visit } from "./context.ts"
import { completeHead } from "./head.ts"
import { applyTemplate, compose, contextOf } from "./page.ts"
import { commentLabel, withRegionMarks } from "./region-marks.ts"
import { markText, withEmptyTexts } from "./text-marks.ts"
import { viewOf } from "./views.ts"

/**
 * A draft as visitors would get it. With `marked`, each of its own blocks stands between two comments, the first with
 * its id as JSON, and so does each rich text. A draft that is no page's is shown in the first region of an empty page.
 */
export async function renderDraft(
  surroundings: Pick<Visit, "host" | "delivery" | "request" | "base">,
  preview: Preview,
  marked: boolean,
): Promise<Html> {
  const { site } = surroundings.host
  const { id, kind, line, path, sharedDrafts } = preview
  const draft = marked ? withEmptyTexts(site.plugins, preview.draft) : preview.draft
  const previewing = { sharedDrafts, ...(marked && { markText }) }
  const collection = site.collections.get(kind)
  const language = (collection && languageOf(site, collection, draft as EntryDraft)) ?? site.languages[0]
  const blank = { ...BLANK_PAGE, type: site.defaultType.key, language, title: draft.title }
  const page = collection ? blank : (draft as PageDraft)
  const above = line.slice(0, -1)
  const visit: Visit = { ...surroundings, language: page.language, cacheable: false, reader: readerFor(line) }
  const own = await prepare(visit, "page", page, previewing)
  const entry = collection && (await liveEntry(visit, collection, id, draft as EntryDraft, previewing)).value

  const blocks = new Set(marked ? Object.values((entry ?? own).content).flat() : [])
  const failed = new Set<Block>()
  const renderer = site.renderer.derive({
    // Renderers are written for complete blocks, and a draft has others.
    onError: (_, block) => failed.add(block),
    showErrors: false,
    decorate(markup, block) {
      // A renderer may return a text as it is, and only a template writes that with its comments.
      const written = html`${markup}`
      if (!blocks.has(block)) return written
      const plugin = site.plugins.get(block.type)
      const isUnfilled = !String(written) && plugin?.schema.required?.some((name) => block.data[name] === undefined)
      const shown = failed.has(block) || isUnfilled ? placeholder(plugin?.title) : written
      return String(shown) ? raw(`<!--quoin ${commentLabel(block.id)}-->${shown}<!--/quoin-->`) : shown
    },
  })
  const composed = await compose(visit, own, { id, path }, above)
  const context = await contextOf(visit, composed, line, renderer)
  const application = site.applications.get(page.type)
  const front = application && matchRoute(application, "")
  const render = async () => {
    if (front) return (await viewOf(visit, context, front, undefined))?.body
    if (!entry) return undefined
    const body = await (collection.render?.(entry, context) ??
      Promise.all(Object.values(entry.content).map(context.render)))
    return applyTemplate(site, {
      ...context,
      regions: { ...context.regions, [site.defaultType.regions[0]?.key ?? ""]: html`${body}` },
    })
  }
  // An entry may be incomplete too, and an application not yet mounted.
  const shown = await render().catch((error) => entry && insteadOfEntry(visit, preview, error))
  if (!marked) return completeHead(visit, shown instanceof Html ? shown : await applyTemplate(site, context))
  const whole = shown instanceof Html ? shown : await withRegionMarks(site, context, own.content)
  return raw(withoutStrayComments(String(completeHead(visit, whole))))
}

/** Templates are written for complete entries, so only the failure of one of those is surely a fault. */
function insteadOfEntry({ host: { site }, delivery }: Visit, { id, kind, draft }: Preview, err: unknown): Html {
  const isFault = isComplete(site, kind, draft)
  if (isFault || site.isInDevelopment) delivery.log.error({ err, entry: id, kind }, "An entry could not be previewed")
  const note = isFault
    ? notice(`“${draft.title}” could not be shown. The site’s log says why.`)
    : placeholder(draft.title)
  // Anyone may have a preview link, and a message may hold what they should not see.
  return html`${note}${site.isInDevelopment && html`<pre class="quoin-error" role="alert">${messageOf(err)}</pre>`}`
}

function isComplete(site: Site, kind: string, draft: Draft): boolean {
  const { validate, model } = site.shapeOf(kind, draft)
  const given = Object.fromEntries(Object.entries(draft).filter(([, value]) => value !== null))
  return !validate(given).length && !validateContent(model, draft.content, site.validators).length
}

const placeholder = (title: string | undefined) => notice(`“${title ?? ""}” shows here once it is filled in.`)

function notice(text: string): Html {
  return html`<p style="padding: 1em; border: 1px dashed; border-radius: 6px; opacity: .7; font: 14px system-ui">${text}</p>`
}
