import { optionsOf } from "@quoin/prose/editing"
import type { EditorView } from "prosemirror-view"
import type { Choice } from "../kit/choices.ts"
import { message, t } from "../kit/words.ts"
import { hostOf } from "./host.ts"
import { toolsFor } from "./tools.ts"

/** The tools that make something else of a line, by their icon, with other words for them. */
const KEYWORDS: Record<string, readonly string[]> = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`heading-${level}`, ["heading", `h${level}`]])),
  list: ["list"],
  "list-ordered": ["list"],
  "square-code": ["code"],
  minus: ["rule", "divider", "line"],
  table: ["table"],
}

/** What the line with a slash and its query can become within the text itself. */
export function formatChoices(view: EditorView): Choice[] {
  const tools = toolsFor(view.state.schema, optionsOf(hostOf(view).schema))
  return tools.flatMap(({ label, icon = "", run: command }) => {
    const keywords = KEYWORDS[icon]
    const run = () => {
      const { $head } = view.state.selection
      view.dispatch(view.state.tr.delete($head.start(), $head.end()))
      command(view.state, view.dispatch, view)
    }
    return keywords
      ? { label: message(label), icon, keywords, color: "var(--quoin-muted)", group: t`Formatting`, run }
      : []
  })
}
