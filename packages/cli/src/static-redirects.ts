// What a static host makes of redirects.
import { unescape as decoded } from "node:querystring"
import { escapeAttribute } from "entities"

export interface Moved {
  /** As it stands in a URL. It may have a query. */
  readonly from: string
  readonly location: string
  readonly status: number
}

export function forwardingPage({ location }: Moved): string {
  const url = escapeAttribute(location)
  return `<!doctype html><meta http-equiv="refresh" content="0; url=${url}"><a href="${url}">${url}</a>`
}

/** The text of `_redirects`. A host takes the first rule that fits, so those with the most parameters come first. */
export function redirectRules(moved: readonly Moved[]): string {
  const rules = moved
    .filter(leadsElsewhere)
    .filter(hasRule)
    .map(({ from, location, status }) => {
      // Without the exclamation mark, Netlify serves the file that is at the path.
      return [from.split("?")[0], ...parametersOf(from), location, `${status}!`]
    })
  rules.sort((a, b) => b.length - a.length)
  return rules.map((rule) => `${rule.join(" ")}\n`).join("")
}

/** Netlify decodes the request, and compares that with the rule as it is written. */
const parametersOf = (from: string) =>
  [...new URLSearchParams(from.split("?")[1])].map(([name, value]) => `${name}=${value}`)

/** Netlify would drop a parameter that it cannot parse, and so redirect the bare path. A colon starts a placeholder. */
export function hasRule({ from }: Moved): boolean {
  return parametersOf(from).every((parameter) => /^[^\s=#/]+=[^\s=:#][^\s=]*$/.test(parameter))
}

/** A host that ignores letter case would go round in a circle. */
function leadsElsewhere({ from, location }: Moved): boolean {
  const plain = (url: string) => decoded(url).toLowerCase().replace(/\/$/, "")
  return plain(from) !== plain(location)
}
