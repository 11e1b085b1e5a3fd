import type { ChangeSummary, Plugins } from "@quoin/core"
import { t, word } from "@quoin/fields/kit"
import { fieldName } from "./values.ts"

/** What a version has changed, in a line for each kind of change. */
export function summaryLines(plugins: Plugins, { settings, blocks }: ChangeSummary): string[] {
  const lines = blocks.map(({ change, count, type, label }) => {
    const first = [word(plugins.get(type)?.title ?? type), label && `“${label}”`].filter(Boolean).join(" ")
    const what = count === 1 ? first : t`${count} blocks`
    const texts = {
      changed: t`Changed: ${what}`,
      added: t`Added: ${what}`,
      removed: t`Removed: ${what}`,
      moved: t`Moved: ${what}`,
    }
    return texts[change]
  })
  if (settings.length) lines.push(t`Changed: ${settings.map(fieldName).join(", ")}`)
  return lines.length ? lines : [t`No changes`]
}
