import { type BlockNode, blocksOf, createBlock, type Place, type Plugin } from "@quoin/core"
import type { Choice } from "@quoin/fields/kit"
import { t, word } from "@quoin/fields/kit"
import { add, copiesOf, insert, inserting, isAllowed } from "./actions.ts"
import { pasteFromClipboard } from "./clipboard.ts"
import type { Editor } from "./editor.ts"
import type { Session } from "./session.ts"
import type { Placing } from "./starters.ts"

/** Offers what may be added at a place. It asks core by trying each, so the rules are not written twice. */
export function openPalette(editor: Editor, anchor: HTMLElement, place: Place): void {
  const { session } = editor
  const plugins = pluginChoices(session, place, {
    allows: (plugin) => isAllowed(inserting(session, [createBlock(plugin)], place)),
    add: (plugin) => add(editor, plugin, place),
  })
  const group = t`Existing blocks`
  const regions = session.tabs.flatMap(({ key, title }) => {
    const copies = key === session.region ? [] : copiesOf(session, blocksOf(session.content, key))
    if (!copies.length || !isAllowed(inserting(session, copies, place))) return []
    return { label: t`Copy from ${title}`, icon: "copy", group, run: () => insert(editor, copies, place, "copied") }
  })
  const paste = { label: t`Paste`, icon: "clipboard-paste", group, run: () => pasteFromClipboard(editor, place) }
  const choices = plugins.length ? [...plugins, ...regions, paste] : []
  const signal = editor.popup.open({ anchor, label: t`Add a block`, searchable: true, choices })
  addStarters(editor, signal, {
    allows: (blocks) => isAllowed(inserting(session, blocks, place)),
    add: (blocks) => insert(editor, blocks, place, "added"),
  })
}

export function addStarters(editor: Editor, signal: AbortSignal, placing: Placing): void {
  if (!editor.session.services.starters) return
  // Without a connection, the palette still has its plugins.
  import("./starters.ts").then(({ offerStarters }) => offerStarters(editor, signal, placing)).catch(console.warn)
}

interface Adding {
  allows(plugin: Plugin): boolean
  add(plugin: Plugin): void
}

/** A choice for each plugin that may be added. Those that belong in the section around the place come first. */
export function pluginChoices(session: Session, place: Place, { allows, add }: Adding): Choice[] {
  const plugins = [...session.model.plugins.values()].filter((plugin) => plugin.sections >= 0 && allows(plugin))
  const suggested = suggestedIn(sectionAround(session, place), plugins)
  return [...new Set([...suggested, ...plugins])].map((plugin) => {
    const { title, description, keywords = [] } = plugin
    const group = plugin.group ? word(plugin.group) : t`Blocks`
    return {
      label: word(title),
      icon: plugin.icon ?? "box",
      color: plugin.color ?? "var(--quoin-muted)",
      hint: description && word(description),
      group: suggested.includes(plugin) ? t`Suggested` : group,
      // People also search in English, whatever language the admin speaks.
      keywords: [...keywords.map(word), title, ...keywords],
      run: () => add(plugin),
    }
  })
}

function sectionAround(session: Session, place: Place): BlockNode | undefined {
  if ("region" in place) return undefined
  if ("into" in place) return session.find(place.into)?.node
  return session.find("before" in place ? place.before : place.after)?.node.parent
}

/** The parts that share a group with a section around them, as a form's fields do, then what the section holds already. */
function suggestedIn(section: BlockNode | undefined, plugins: readonly Plugin[]): Plugin[] {
  const groups = new Set<string | undefined>()
  for (let node = section; node; node = node.parent) groups.add(node.plugin?.group)
  const parts = plugins.filter(({ group, sections }) => group && !sections && groups.has(group))
  const held = plugins.filter((plugin) => section?.children.some((child) => child.plugin === plugin))
  return [...parts, ...held]
}
