import { isObject, msg, QuoinError } from "@quoin/core"

/** How deep the nodes of a document may nest. A list within a list takes two levels. */
const MAX_DEPTH = 48
/** The same for the elements of HTML, where word processors add many that mean nothing. */
const MAX_HTML_DEPTH = 256

/** A book has fewer. Each takes a kilobyte of memory while it is being read. */
const MAX_TAGS = 200_000

const NEVER_OPEN =
  /^(a|area|base|br|col|colgroup|d[dt]|embed|hr|img|input|li|link|meta|option|p|param|source|t[dhr]|tbody|tfoot|thead|track|wbr)$/

const htmlTooDeep = () => new QuoinError(msg`Rich text may nest HTML elements ${MAX_HTML_DEPTH} deep at most`)

export function assertShallowJson(node: unknown, depth = 0): void {
  if (depth > MAX_DEPTH)
    throw new QuoinError(msg`Rich text may nest lists, quotes and tables ${MAX_DEPTH} deep at most`)
  if (isObject(node) && Array.isArray(node.content))
    for (const child of node.content) assertShallowJson(child, depth + 1)
}

/** Counts open tags before any parser runs, since parsing deep nesting takes quadratic time. */
export function assertShallowHtml(html: string): void {
  const open = new Map<string, number>()
  let [depth, tags] = [0, 0]
  for (const [, closes, tag = "", selfClosing] of html.matchAll(/<(\/?)([a-z][^\s/<>]*)(?=[\s/>])[^<>]*?(\/?)>/gi)) {
    if (++tags > MAX_TAGS) throw new QuoinError(msg`This text is too long: it has more than ${MAX_TAGS} HTML tags`)
    const name = tag.toLowerCase()
    const count = open.get(name) ?? 0
    // Word writes thousands of empty XML elements, all within comments.
    if (NEVER_OPEN.test(name) || (selfClosing && name.includes(":")) || (closes && !count)) continue
    open.set(name, count + (closes ? -1 : 1))
    depth += closes ? -1 : 1
    if (depth > MAX_HTML_DEPTH) throw htmlTooDeep()
  }
}

export function assertShallowDom(element: Element, depth = 0): void {
  if (depth > 2 * MAX_HTML_DEPTH) throw htmlTooDeep()
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    assertShallowDom(child, depth + 1)
}
