import type { Attrs, DOMOutputSpec, Node, NodeSpec } from "prosemirror-model"
import type { CustomNode, Feature } from "./options.ts"
import { attribute, oneOf, plain, readNumber, readStyle, wholeNumber } from "./specs.ts"
import { TARGET, targetSpec } from "./targets.ts"

export const ALIGNMENTS = ["center", "right", "justify"]

/** The values of `<ol type>`, by the CSS names that they stand for. Plain numbers are the default. */
export const LIST_STYLES: Record<string, string> = {
  "lower-alpha": "a",
  "upper-alpha": "A",
  "lower-roman": "i",
  "upper-roman": "I",
}

export const DIRECTIONS = ["ltr", "rtl", "auto"]

const MAX_SPAN = 100
const MAX_SKIPPED = 8

const dir = oneOf(DIRECTIONS)
const readDirection = (element: Element): Attrs => ({
  dir: DIRECTIONS.find((name) => name === element.getAttribute("dir")) ?? null,
})

/** A spec for one tag that may have a direction, with the tag that its content stands in. */
const directed = (tag: string, inner?: string): NodeSpec => ({
  attrs: { dir },
  parseDOM: [{ tag, getAttrs: readDirection }],
  toDOM: ({ attrs }) => [tag, attrs, inner ? [inner, 0] : 0],
})

/** Paragraphs and headings, with their direction, and the alignment and the class that a field may allow on them. */
export function textBlocks(
  levels: readonly number[],
  align: boolean,
  classes: readonly string[],
): Record<string, NodeSpec> {
  const attrs = {
    ...(align && { align: oneOf(ALIGNMENTS) }),
    ...(classes.length > 0 && { class: oneOf(classes) }),
    dir,
  }
  const read = (element: HTMLElement): Attrs => {
    const alignment =
      readStyle(element.getAttribute("style")).get("text-align") ?? element.getAttribute("align")?.toLowerCase()
    return {
      ...readDirection(element),
      align: ALIGNMENTS.find((name) => name === alignment) ?? null,
      class: classes.find((name) => element.classList.contains(name)) ?? null,
    }
  }
  const write = ({ attrs }: Node) => ({
    class: attrs.class,
    style: attrs.align && `text-align: ${attrs.align}`,
    dir: attrs.dir,
  })
  const nearest = (level: number) => levels.toSorted((a, b) => Math.abs(a - level) - Math.abs(b - level))[0]
  const tags = [1, 2, 3, 4, 5, 6]
  const heading: NodeSpec = {
    group: "block lead",
    content: "inline*",
    defining: true,
    levels,
    attrs: { level: oneOf(levels, levels[0]), ...attrs },
    parseDOM: tags.map((level) => ({
      tag: `h${level}`,
      getAttrs: (element) => ({ ...read(element), level: nearest(level) }),
    })),
    toDOM: (node) => [`h${node.attrs.level}`, write(node), 0],
  }
  const paragraph: NodeSpec = {
    group: "block lead",
    content: "inline*",
    classes,
    attrs,
    parseDOM: [{ tag: "p", getAttrs: read }],
    toDOM: (node) => ["p", write(node), 0],
  }
  return levels.length ? { paragraph, heading } : { paragraph }
}

const list_item: NodeSpec = { ...plain("li"), content: "lead block*", defining: true }

/** The list with the items, and the number of levels around it that have none. */
function unnest(outer: HTMLElement): { list: HTMLElement; skipped: number } {
  const inner = outer.firstChild === outer.lastChild && (outer.firstChild as HTMLElement | null)
  if (!inner || inner.nodeName !== outer.nodeName) return { list: outer, skipped: 0 }
  const { list, skipped } = unnest(inner)
  return { list, skipped: Math.min(skipped + 1, MAX_SKIPPED) }
}

/** A list that skips levels is written as `<ol><ol>`, since an item between the two would show as an empty one. */
function list(tag: string, attrs: NodeSpec["attrs"] = {}, read = (_: Element): Attrs => ({})): NodeSpec {
  const isCount = (value: unknown) => Number.isInteger(value) && Number(value) > 0 && Number(value) <= MAX_SKIPPED
  return {
    group: "block",
    content: "list_item+",
    attrs: { ...attrs, dir, skipped: attribute(null, isCount) },
    parseDOM: [
      {
        tag,
        contentElement: (outer) => unnest(outer as HTMLElement).list,
        getAttrs(outer) {
          const { list, skipped } = unnest(outer)
          return { ...read(list), ...readDirection(list), skipped: skipped || null }
        },
      },
    ],
    toDOM({ attrs: { start, type, dir, skipped } }) {
      let spec: DOMOutputSpec = [tag, { start: start === 1 ? null : start, type, dir }, 0]
      for (let level = 0; level < skipped; level++) spec = [tag, { dir }, spec]
      return spec
    },
  }
}

const cell = (tag: string, tableRole: string): NodeSpec => ({
  content: "block+",
  tableRole,
  isolating: true,
  // prosemirror-tables expects a `colwidth`. Widths are the site's business, so it is always null.
  attrs: { colspan: wholeNumber(1, MAX_SPAN), rowspan: wholeNumber(1, MAX_SPAN), colwidth: oneOf([]) },
  parseDOM: [
    {
      tag,
      getAttrs: (element) => ({
        colspan: readNumber(element, "colspan", 1, MAX_SPAN),
        rowspan: readNumber(element, "rowspan", 1, MAX_SPAN),
      }),
    },
  ],
  toDOM: ({ attrs: { colspan, rowspan } }) => [
    tag,
    { colspan: colspan > 1 ? colspan : null, rowspan: rowspan > 1 ? rowspan : null },
    0,
  ],
})

export const NODES: Partial<Record<Feature, Record<string, NodeSpec>>> = {
  link: { [TARGET]: targetSpec },
  bulletList: { bullet_list: list("ul"), list_item },
  orderedList: {
    ordered_list: list("ol", { start: wholeNumber(0, 1e9), type: oneOf(Object.values(LIST_STYLES)) }, (element) => ({
      start: readNumber(element, "start", 0, 1e9),
      type: Object.values(LIST_STYLES).find((type) => type === element.getAttribute("type")) ?? null,
    })),
    list_item,
  },
  quote: { blockquote: { ...directed("blockquote"), group: "block", content: "block+", defining: true } },
  codeBlock: {
    code_block: {
      ...directed("pre", "code"),
      group: "block",
      content: "text*",
      marks: "",
      code: true,
      defining: true,
      parseDOM: [{ tag: "pre", preserveWhitespace: "full", getAttrs: readDirection }],
    },
  },
  rule: { horizontal_rule: { group: "block", parseDOM: [{ tag: "hr" }], toDOM: () => ["hr"] } },
  lineBreak: {
    hard_break: {
      group: "inline",
      inline: true,
      selectable: false,
      linebreakReplacement: true,
      parseDOM: [{ tag: "br" }],
      toDOM: () => ["br"],
      leafText: () => "\n",
    },
  },
  table: {
    table: {
      ...directed("table", "tbody"),
      group: "block",
      content: "table_row+",
      tableRole: "table",
      isolating: true,
    },
    table_row: { ...plain("tr"), content: "(table_cell | table_header)*", tableRole: "row" },
    table_cell: cell("td", "cell"),
    table_header: cell("th", "header_cell"),
  },
}

export function customNode({ tag, class: className, content }: CustomNode): NodeSpec {
  const selector = className ? `${tag}.${className}` : tag
  return {
    group: "block",
    content: { blocks: "block+", text: "inline*", none: undefined }[content],
    defining: true,
    attrs: content === "text" ? { dir } : {},
    // An element that should be empty but holds text is not this node, and so keeps its text.
    parseDOM: [
      {
        tag: selector,
        priority: 60,
        getAttrs: (element) => (content === "none" && element.textContent?.trim() ? false : readDirection(element)),
      },
    ],
    toDOM: ({ attrs }) => (content === "none" ? [tag, { class: className }] : [tag, { class: className, ...attrs }, 0]),
  }
}
