// An editor whose blocks are mostly just rich text.
import type { Page } from "@playwright/test"
import { content } from "../support/outline.ts"
import { block } from "./gestures.ts"
import { test as base } from "./standalone.ts"

const prose = { features: ["bold", "italic", "link", "bulletList", "table"], headings: [2] }
const rich = { format: "rich-text", prose }
const only = { label: "{text}", schema: { type: "object", required: ["text"], properties: { text: rich } } }

const plugins = [
  { type: "text", ...only },
  { type: "intro", ...only },
  { type: "legal", role: "admin", ...only },
  { type: "teaser", schema: { type: "object", properties: { name: { type: "string" }, text: rich } } },
  { type: "section", sections: 1, schema: { type: "object" } },
  { type: "close", sections: -1 },
]

export const text = (page: Page, id: string) => block(page, id).locator(".q-prose")

export const test = base.extend({
  /** Opens an outline. A block's text is its id, unless `blocks` has its HTML, or properties of the block. */
  write: ({ open }, use) =>
    use((line: string, blocks = {}, attributes = {}) => {
      const fill = (block) => {
        const given = blocks[block.id] ?? block.id
        if (["section", "close"].includes(block.type)) return block
        if (typeof given !== "string") return { ...block, data: { text: block.id }, ...given }
        return { ...block, data: given ? { text: given } : {} }
      }
      return open("", { plugins, value: { main: content(line).main.map(fill) }, ...attributes })
    }),
})
