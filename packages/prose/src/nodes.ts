import type { Attrs, Node, NodeSpec } from "prosemirror-model"
import type { CustomNode, Feature } from "./options.ts"
import { oneOf, plain, readNumber, readStyle, wholeNumber } from "./specs.ts"
import { TARGET, targetSpec } from "./targets.ts"

export const ALIGNMENTS = ["center", "right", "justify"]

/** The values of `<ol type>`, by the CSS names that they stand for. Plain numbers are the default. */
export const LIST_STYLES: Record<string, string> = {
  "lower-alpha": "a",
  "upper-alpha": "A",
  "lower-roman": "i",
  "upper-roman": "I",
}

const MAX_SPAN = 100

/** Paragraphs and headings, with the alignment and the class that a field may allow on them. */
export function textBlocks(
  levels: readonly number[],
  align: boolean,
  classes: readonly string[],
): Record<string, NodeSpec> {
  const attrs = { ...(align && { align: oneOf(ALIGNMENTS) }), ...(classes.length > 0 && { class: oneOf(classes) }) }
  const read = (element: HTMLElement): Attrs => {
    const alignment =
      readStyle(element.getAttribute("style")).get("text-align") ?? element.getAttribute("align")?.toLowerCase()
    return {
      align: ALIGNMENTS.find((name) => name === alignment) ?? null,
      class: classes.find((name) => element.classList.contains(name)) ?? null,
    }
  }
  const write = ({ attrs }: Node) => ({ class: attrs.class, style: attrs.align && `text-align: ${attrs.align}` })
  const nearest = (level: number) => levels.toSorted((a, b) => Math.abs(a - level) - Math.abs(b - level))[0]
  const tags = [1, 2, 3, 4, 5, 6]
  const heading: NodeSpec = {
    group: "block lead",
    content: "inline*",
    defining: true,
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
    attrs,
    parseDOM: [{ tag: "p", getAttrs: read }],
    toDOM: (node) => ["p", write(node), 0],
  }
  return levels.length ? { paragraph, heading } : { paragraph }
}

const list_item: NodeSpec = { ...plain("li"), content: "lead block*", defining: true }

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
  bulletList: { bullet_list: { ...plain("ul"), group: "block", content: "list_item+" }, list_item },
  orderedList: {
    ordered_list: {
      group: "block",
      content: "list_item+",
      attrs: { start: wholeNumber(0, 1e9), type: oneOf(Object.values(LIST_STYLES)) },
      parseDOM: [
        {
          tag: "ol",
          getAttrs: (element) => ({
            start: readNumber(element, "start", 0, 1e9),
            type: Object.values(LIST_STYLES).find((type) => type === element.getAttribute("type")) ?? null,
          }),
        },
      ],
      toDOM: ({ attrs: { start, type } }) => ["ol", { start: start === 1 ? null : start, type }, 0],
    },
    list_item,
  },
  quote: { blockquote: { ...plain("blockquote"), group: "block", content: "block+", defining: true } },
  codeBlock: {
    code_block: {
      group: "block",
      content: "text*",
      marks: "",
      code: true,
      defining: true,
      parseDOM: [{ tag: "pre", preserveWhitespace: "full" }],
      toDOM: () => ["pre", ["code", 0]],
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
      ...plain("table"),
      group: "block",
      content: "table_row+",
      tableRole: "table",
      isolating: true,
      toDOM: () => ["table", ["tbody", 0]],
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
    // An element that should be empty but holds text is not this node, and so keeps its text.
    parseDOM: [
      {
        tag: selector,
        priority: 60,
        getAttrs: (element) => (content === "none" && element.textContent?.trim() ? false : null),
      },
    ],
    toDOM: () => (content === "none" ? [tag, { class: className }] : [tag, { class: className }, 0]),
  }
}
