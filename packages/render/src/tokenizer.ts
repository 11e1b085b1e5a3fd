import { isEventHandler, mayBeNamedByText, scriptUrlsOf } from "./names.ts"

/** How far a browser has got in reading HTML: as much of its tokenizer's state as tells what a value would mean there. */
export interface State {
  mode: "text" | "comment" | "code" | "tag name" | "tag" | "name" | "after name" | "before value" | "value"
  element: string
  attribute: string
  quote: string
  /** The start of a value, for as long as that is, or may become, one of those that matter. In a comment, of its end. */
  start: string | undefined
  /** Set while a name is read that a text is part of. It tells whether the template also closes that element. */
  byText: "open" | "closed" | undefined
}

export const IN_TEXT: Readonly<State> = {
  mode: "text",
  element: "",
  attribute: "",
  quote: "",
  start: undefined,
  byText: undefined,
}

const URL_ATTRIBUTE = /(?:^|:)(?:href|src|action|formaction|data|poster)$/
/** A script of such a type holds markup, and is not run. */
const TEMPLATE_TYPES = ["text/html", "text/template", "text/x-template", "text/x-handlebars"]
const SPACE = /[\t\n\f\r ]/

/** Whether what comes next would be run: in a script, a style sheet, an event handler or a URL that holds a script. */
export function isCode({ mode, element, attribute, start = "" }: State): boolean {
  if (mode !== "value") return mode === "code"
  return isEventHandler(attribute) || attribute === "srcdoc" || scriptUrlsOf(element).includes(start)
}

/** Whether what comes next decides what kind of URL this is. */
export const isUrlStart = ({ attribute, start }: State): boolean => start !== undefined && attribute !== "type"

/** The state after some more markup. */
export function tokenize(from: Readonly<State>, markup: string): State {
  const state = { ...from }
  const text = markup.toLowerCase()
  for (let index = 0; index < text.length; ) index = step(state, text, index)
  return state
}

/** Reads on from an index, and returns the next. */
function step(state: State, text: string, index: number): number {
  const skipTo = (end: string, next: Partial<State>) => {
    const found = text.indexOf(end, index)
    if (found < 0) return text.length
    Object.assign(state, IN_TEXT, next)
    return found + end.length
  }
  if (state.mode === "text") return skipTo("<", { mode: "tag name" })
  if (state.mode === "code") return skipTo(`</${state.element}`, { mode: "tag name", element: "/" })

  const character = text[index] as string
  if (state.mode === "tag name" && !state.element) {
    // The dashes that open a comment may also close it.
    if (text.startsWith("!--", index)) state.mode = "comment"
    else if (/[a-z/]/.test(character)) state.element = character
    else {
      Object.assign(state, IN_TEXT)
      return index
    }
    return index + 1
  }
  if (state.byText && (SPACE.test(character) || "/>".includes(character))) checkName(state)
  if (state.mode === "comment") readComment(state, character)
  else if (state.quote) {
    const isSettled = state.start === undefined || character === state.quote
    if (isSettled) return skipTo(state.quote, { mode: "tag", element: state.element })
    readValue(state, character)
  } else if (character === ">") closeTag(state)
  else readTag(state, character)
  return index + 1
}

function checkName({ element, byText }: State): void {
  if (mayBeNamedByText(element, byText === "closed")) return
  throw new TypeError(
    `An html template was given text that names the element <${element}>. Write that element in the template, or "&lt;" if no tag is meant.`,
  )
}

function readComment(state: State, character: string): void {
  const last = (state.start ?? "") + character
  if (last === "-->" || last === "--!>") Object.assign(state, IN_TEXT)
  else state.start = ["--!", "--", "-"].find((ending) => last.endsWith(ending))
}

function closeTag(state: State): void {
  const { element } = state
  Object.assign(state, IN_TEXT)
  if (element === "script" || element === "style") Object.assign(state, { mode: "code", element })
}

function readTag(state: State, character: string): void {
  const { mode, element, attribute } = state
  const isSpace = SPACE.test(character)
  const leave = () => Object.assign(state, IN_TEXT, { mode: "tag", element })
  if (mode === "value") {
    if (isSpace) leave()
  } else if (mode === "before value") {
    if (isSpace) return
    const matters = URL_ATTRIBUTE.test(attribute) || (element === "script" && attribute === "type")
    state.mode = "value"
    state.quote = character === '"' || character === "'" ? character : ""
    state.start = matters ? "" : undefined
  } else if (character === "/") leave()
  else if (mode === "tag name") {
    if (isSpace) leave()
    else state.element += character
  } else if (isSpace) state.mode = mode === "tag" ? mode : "after name"
  else if (character === "=" && mode !== "tag") state.mode = "before value"
  else Object.assign(state, { mode: "name", attribute: mode === "name" ? attribute + character : character })
}

function readValue(state: State, character: string): void {
  const { start = "", attribute } = state
  // A browser drops these from a URL.
  const isIgnored = start ? /[\t\n\r]/.test(character) : character <= " "
  const scriptUrls = scriptUrlsOf(state.element)
  if (isIgnored || scriptUrls.includes(start)) return
  const longer = start + character
  const known = attribute === "type" ? TEMPLATE_TYPES : scriptUrls
  state.start = known.some((one) => one.startsWith(longer)) ? longer : undefined
  if (TEMPLATE_TYPES.includes(longer)) state.element = "template"
}
