// What compilers turn JSX into. An element is written as an `html` template, and so is escaped by the same rules.
import { asAttributeValue, fromTemplate, toHtml } from "./html.ts"
import type { Html, Renderable } from "./markup.ts"

type Style = { readonly [property: string]: string | number | false | null | undefined }
type Props = { readonly [name: string]: unknown }
type Component = (props: never) => Renderable

export declare namespace JSX {
  type Element = Html
  type ElementType = string | Component
  interface ElementChildrenAttribute {
    children: unknown
  }
  interface IntrinsicAttributes {
    /** Ignored. */
    readonly key?: string | number
  }
  interface IntrinsicElements {
    readonly [element: string]: {
      readonly children?: Renderable
      readonly [attribute: string]: Renderable | Style
    }
  }
}

const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "))
const ELEMENT_NAME = /^[a-z][\w:.-]*$/i
const ATTRIBUTE_NAME = /^[\w:.@-]+$/
/** To these, "false" means something else than their absence does. */
const SPELLED = /^(?:aria-|data-|(?:contenteditable|draggable|spellcheck)$)/i
const REACT_NAMES = new Map([
  ["className", "class"],
  ["htmlFor", "for"],
])

/** Writes an element, or calls a component. */
export function jsx(type: JSX.ElementType, props: Props): Html {
  if (typeof type === "function") return call(type, props)
  if (typeof type === "string" && ELEMENT_NAME.test(type)) return element(type, props)
  throw new TypeError(`JSX was given ${JSON.stringify(type)} as a tag. Use the name of an element, or a function.`)
}

export { jsx as jsxDEV, jsx as jsxs }

export function Fragment({ children }: { readonly children?: Renderable }): Html {
  assertWritable(children, "A child of <>")
  return toHtml(children)
}

/** Compilers call this in place of `jsx` where a `key` follows a spread. */
export function createElement(type: JSX.ElementType, props: Props | null, ...children: Renderable[]): Html {
  // In development, Babel and Vite add the last two.
  const { key: _key, __self, __source, ...rest } = props ?? {}
  if (!children.length) return jsx(type, rest)
  return jsx(type, { ...rest, children: children.length === 1 ? children[0] : children })
}

function call(component: Component, props: Props): Html {
  const output: unknown = component(props as never)
  const name = component.name || "Component"
  if (!(output instanceof Promise)) {
    assertWritable(output, `The result of <${name}>`)
    return toHtml(output as Renderable)
  }
  // Nobody waits for it, and so its failure would end the process.
  output.catch(() => {})
  throw new TypeError(`<${name}> is asynchronous, which JSX cannot wait for. Write {await ${name}({ … })}.`)
}

function element(tag: string, props: Props): Html {
  const parts: string[] = []
  const values: Renderable[] = []
  // JSX has no way to write a doctype.
  let fixed = tag === "html" ? "<!doctype html><html" : `<${tag}`
  for (const [given, value] of Object.entries(props)) {
    if (given === "children" || given === "key" || value === undefined || value === null) continue
    const name = REACT_NAMES.get(given) ?? given
    assertAttribute(tag, name, value)
    if (typeof value === "boolean" && !SPELLED.test(name)) {
      if (value) fixed += ` ${name}`
      continue
    }
    parts.push(`${fixed} ${name}="`)
    values.push(attributeValue(tag, name, value))
    fixed = '"'
  }

  const children = props.children as Renderable
  assertWritable(children, `A child of <${tag}>`)
  if (!VOID.has(tag.toLowerCase())) return fromTemplate([...parts, `${fixed}>`, `</${tag}>`], [...values, children])
  if (String(toHtml(children))) throw new TypeError(`<${tag}> cannot have children.`)
  return fromTemplate([...parts, `${fixed}>`], values)
}

/** An object without a text of its own would be written as `[object Object]`. */
function assertWritable(value: unknown, place: string): void {
  if (typeof value !== "object" || value === null) return
  if (Array.isArray(value)) {
    for (const item of value) assertWritable(item, place)
    return
  }
  const hasText = typeof value.toString === "function" && value.toString !== Object.prototype.toString
  // `html` has its own words for a promise.
  if (hasText || value instanceof Promise) return
  const keys = Object.keys(value).slice(0, 5).join(", ")
  throw new TypeError(`${place} is an object, { ${keys} }. Write one of its properties, or make markup of it.`)
}

function assertAttribute(tag: string, name: string, value: unknown): void {
  if (!ATTRIBUTE_NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} cannot name an attribute of <${tag}>.`)
  if (name === "dangerouslySetInnerHTML")
    throw new TypeError(`<${tag}> has no ${name}. Give it raw(markup) as a child.`)
  if (typeof value === "function") {
    throw new TypeError(`The attribute "${name}" of <${tag}> is a function, and no function reaches the browser.`)
  }
}

function attributeValue(tag: string, name: string, value: unknown): Renderable {
  if (typeof value !== "object") return value as Renderable
  if (name === "style" && value?.constructor === Object) return declarationsOf(value as Style)
  assertWritable(value, `The attribute "${name}" of <${tag}>`)
  return asAttributeValue(tag, name, value as Renderable)
}

function declarationsOf(style: Style): string {
  const dashed = (name: string) =>
    name.startsWith("--") ? name : name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
  return Object.entries(style)
    .filter(([, value]) => value || value === 0)
    .map(([name, value]) => `${dashed(name)}: ${value}`)
    .join("; ")
}
