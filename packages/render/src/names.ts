// What the names of elements and attributes mean to a browser.

/** They run code, or make a browser read what follows in another way. */
const UNSAFE = /^(?:script|style|iframe|frame|frameset|object|embed|applet|plaintext|xmp|noembed|noframes)$/
/** They do the latter too, but are harmless once they are closed. */
const UNSAFE_IF_OPEN = /^(?:textarea|title|noscript|template|select|svg|math)$/

export function mayBeNamedByText(element: string, isClosed: boolean): boolean {
  return !UNSAFE.test(element) && (isClosed || !UNSAFE_IF_OPEN.test(element))
}

/** Browsers keep adding events, so it is the words that are listed. */
const WORD = /^on(?:(?:line|ly|board|going|site|sale|hold|duty|demand|tolog|ward)[a-z]*|ce|e|set|ion|call|time|top)$/

export const isEventHandler = (attribute: string): boolean => /^on[a-z]+$/.test(attribute) && !WORD.test(attribute)

/** Whether a URL there is only ever drawn as a picture or saved. Browsers follow no link to a `data:` URL. */
export function takesImage(element: string, attribute: string): boolean {
  return attribute === "poster" || /^(?:img|image|feimage|source|input|link|a)$/.test(element)
}

const SCRIPT_URLS = [
  "javascript:",
  "vbscript:",
  "data:text/html",
  "data:text/javascript",
  "data:application/javascript",
  "data:application/xhtml",
]
const IN_SCRIPTS = ["javascript:", "vbscript:", "data:"]
const IN_FRAMES = [...SCRIPT_URLS, "data:image/svg"]

/** How the URLs start that hold a script in this element. */
export function scriptUrlsOf(element: string): readonly string[] {
  if (element === "script") return IN_SCRIPTS
  return /^(?:iframe|frame|object|embed)$/.test(element) ? IN_FRAMES : SCRIPT_URLS
}
