// A text is typed in within a box of ours, which hides it from selectors such as `main > p`. The site's style sheets may
// be another origin's and closed to scripts, so what the box changes is measured, and put right by rules of our own.

const sides = (pattern: string) => ["top", "right", "bottom", "left"].map((side) => pattern.replace("*", side))

const PROPERTIES = [
  ...["margin-*", "padding-*", "border-*-width", "border-*-style", "border-*-color", "*"].flatMap(sides),
  ...["display", "position", "float", "clear", "box-sizing", "width", "min-width", "max-width", "height", "min-height"],
  ...["grid-column", "justify-self", "align-self", "flex", "columns", "gap", "overflow", "vertical-align", "transform"],
  ...["font-family", "font-size", "font-style", "font-weight", "font-stretch", "font-variant", "line-height"],
  ...["letter-spacing", "word-spacing", "text-align", "text-indent", "text-transform", "text-wrap-style", "hyphens"],
  ...["overflow-wrap", "word-break", "line-break", "text-decoration", "text-shadow", "initial-letter", "content"],
  ...["color", "background", "opacity", "box-shadow", "border-radius", "border-collapse", "table-layout", "list-style"],
]
const PSEUDO_ELEMENTS = ["::before", "::after", "::first-letter", "::first-line"]

/** It keeps an element in the page, for the selectors that count on it, but out of sight. */
export const UNSEEN = "data-quoin-unseen"

type Style = ReadonlyMap<string, string>

/**
 * The rules that make the text in `box` look as it would without that. `originals` are the server's elements, which
 * follow the box.
 */
export function rulesFor(box: HTMLElement, selector: string, originals: readonly Element[]): string[] {
  // Elements that are not shown tell what the style sheets say, such as `auto`, and not what the layout has made of it.
  const boxed = box.cloneNode(true) as HTMLElement
  const bare = [...box.children].map((child) => child.cloneNode(true) as Element)
  boxed.removeAttribute("id")
  boxed.removeAttribute("contenteditable")
  box.before(...bare, boxed)
  const displays = new Map(bare.map((element) => [element, styleOf(element, "", ["display"])]))
  for (const element of [...bare, boxed]) element.setAttribute(UNSEEN, "")

  const rules: string[] = []
  const compare = (path: string, wanted: Style, actual: Style) => {
    const differing = [...wanted].filter(([name, value]) => value && value !== actual.get(name))
    if (differing.length)
      rules.push(`${path} {${differing.map(([name, value]) => `${name}: ${value} !important`).join(";")}}`)
  }
  const visit = (wanted: readonly Element[], parent: Element, parentPath: string) => {
    for (const [index, element] of wanted.entries()) {
      const actual = parent.children[index] as Element
      const path = `${parentPath} > :nth-child(${index + 1})`
      const lowerEdge = element === bare.at(-1) ? lowerEdgeOf(element, originals.at(-1)) : []
      const style = styleOf(element)
      const actualStyle = styleOf(actual)
      compare(path, new Map([...style, ...(displays.get(element) ?? []), ...lowerEdge]), actualStyle)
      for (const pseudo of parent === boxed ? PSEUDO_ELEMENTS : []) {
        // What it merely inherits needs no rule, and any rule would make the first letter a box of its own.
        const actualPart = styleOf(actual, pseudo)
        const isInherited = (name: string, value: string) =>
          value === style.get(name) && actualPart.get(name) === actualStyle.get(name)
        const own = [...styleOf(element, pseudo)].filter(([name, value]) => !isInherited(name, value))
        compare(path + pseudo, new Map(own), actualPart)
      }
      visit([...element.children], actual, path)
    }
  }
  visit(bare, boxed, selector)
  for (const element of [...bare, boxed]) element.remove()
  return rules
}

/** The box itself takes nothing from rules such as `main > *`. It lays out the text as its parent would. */
export function rulesForBox(tag: string, selector: string, originals: readonly Element[]): string[] {
  const first = originals[0] as Element
  const parent = getComputedStyle(first.parentElement as Element)
  const own = getComputedStyle(first)
  const inherit = (...names: string[]) => names.map((name) => `${name}: inherit`)
  const layout = ["display: block"]
  const isOneCell = originals.length === 1 && own.gridColumnStart === "auto"
  if (parent.display.endsWith("grid") && !isOneCell) {
    layout.push(
      "display: grid",
      "grid-template-columns: subgrid",
      "grid-column: 1 / -1",
      ...inherit("gap", "justify-items"),
    )
  } else if (parent.display.endsWith("flex") && parent.flexDirection.startsWith("column")) {
    layout.push("display: flex", "align-self: stretch", ...inherit("flex-direction", "gap", "align-items"))
  } else if (parent.display.endsWith("flex")) {
    layout.push("display: flex", `flex: ${own.flex}`, ...inherit("flex-wrap", "gap", "align-items"))
  }
  const important = (declarations: string[]) => declarations.map((one) => `${one} !important`).join(";")
  const reset = PROPERTIES.map((name) => `${name}: unset`)
  // By its tag, the copy that is measured gets the same.
  return [`${tag} {${important(reset)}}`, `${selector} {${important(layout)}}`]
}

/** Only the original can be its parent's `:last-child`. */
function lowerEdgeOf(last: Element, original: Element | undefined): Style {
  const names = PROPERTIES.filter((name) => name.includes("-bottom"))
  return original?.localName === last.localName ? styleOf(original, "", names) : new Map()
}

function styleOf(element: Element, pseudo = "", names: readonly string[] = PROPERTIES): Style {
  const style = getComputedStyle(element, pseudo)
  return new Map(names.map((name) => [name, style.getPropertyValue(name)]))
}
