import { type Block, type ChangeSummary, type Draft, labelOf, type Plugins } from "@quoin/core"
import { type BlockChange, compareContent, compareValues } from "@quoin/core/changes"

const CHANGES = ["changed", "added", "removed", "moved"] as const

/** Without an earlier draft, every block counts as added. */
export function summarizeChanges(plugins: Plugins, before: Draft | undefined, after: Draft): ChangeSummary {
  const values = before ? compareValues({ ...before, content: null }, { ...after, content: null }) : []
  const settings = new Set(values.map(({ pointer }) => settingAt(pointer)))
  const all = compareContent(plugins, before?.content ?? {}, after.content)
  const blocks = CHANGES.flatMap((change) => {
    const some = all.filter((one) => changeOf(one) === change)
    const first = some[0] && ((some[0].after ?? some[0].before) as Block)
    if (!first) return []
    const plugin = plugins.get(first.type)
    return { change, count: some.length, type: first.type, label: plugin ? labelOf(plugin, first) : "" }
  })
  return { settings: [...settings], blocks }
}

/** The pointer of the whole setting or field that a pointer leads into. */
function settingAt(pointer: string): string {
  const steps = pointer.startsWith("/fields/") ? 3 : 2
  return pointer.split("/", steps).join("/")
}

function changeOf({ before, after, values }: BlockChange): (typeof CHANGES)[number] {
  if (!before) return "added"
  if (!after) return "removed"
  return values.length ? "changed" : "moved"
}
