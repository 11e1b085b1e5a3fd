import { copyBlocks, createBlock, isSection, moveBlocks, unwrapSection, wrapBlocks } from "@quoin/core"
import { type Choice, t, word } from "@quoin/fields/kit"
import { duplicate, hide, inOrder, isAllowed, move, remove, step, unwrap, wrap } from "./actions.ts"
import { copy } from "./clipboard.ts"
import type { Editor } from "./editor.ts"
import { isMac } from "./input/focus.ts"
import { sharing } from "./share.ts"
import { nameOf } from "./words.ts"

const [MOD, ALT] = isMac ? ["⌘", "⌥"] : ["Ctrl+", "Alt+"]

/** Offers what can be done with some blocks. */
export function openMenu(editor: Editor, anchor: HTMLElement, ids: readonly string[]): void {
  const { session } = editor
  const { model, content } = session
  const nodes = inOrder(session, ids)
  const [id = ""] = ids
  const hidden = nodes.every(({ block }) => block.hidden)
  const regions = session.tabs.filter(
    ({ key }) => key !== session.region && isAllowed(() => moveBlocks(model, content, ids, { region: key })),
  )
  const wrappers = [...model.plugins.values()].filter(
    (plugin) => session.mayEdit(plugin) && isAllowed(() => wrapBlocks(model, content, ids, createBlock(plugin))),
  )
  const unwraps = nodes.length === 1 && nodes.every(isSection) && isAllowed(() => unwrapSection(model, content, id))
  const share = sharing(editor, ids)
  const { starters } = session.services
  const saveStarter = () => starters?.save?.(copyBlocks(model, content, ids))
  const copying: Choice = { label: t`Copy`, icon: "copy", hint: `${MOD}C`, run: () => copy(editor, ids, "copy") }
  const more = session.moreChoices?.(ids) ?? []
  const groups: Choice[][] = [
    more,
    [
      { label: t`Duplicate`, icon: "copy-plus", hint: `${MOD}D`, run: () => duplicate(editor, ids) },
      copying,
      { label: t`Cut`, icon: "scissors", hint: `${MOD}X`, run: () => copy(editor, ids, "cut") },
    ],
    [
      { label: t`Move up`, icon: "arrow-up", hint: `${ALT}↑`, run: () => step(editor, ids, "up") },
      { label: t`Move down`, icon: "arrow-down", hint: `${ALT}↓`, run: () => step(editor, ids, "down") },
      ...regions.map(({ key, title }) => {
        return { label: t`Move to ${title}`, icon: "corner-down-right", run: () => move(editor, ids, { region: key }) }
      }),
    ],
    [
      ...wrappers.map((plugin) => ({
        label: t`Wrap in ${word(plugin.title)}`,
        icon: "group",
        run: () => wrap(editor, ids, plugin),
      })),
      ...(unwraps
        ? [{ label: t`Unwrap, and keep the blocks inside`, icon: "ungroup", run: () => unwrap(editor, id) }]
        : []),
      ...(share ? [{ label: t`Share with other pages…`, icon: "repeat-2", run: share }] : []),
      ...(starters?.save ? [{ label: t`Save as a starter…`, icon: "layout-template", run: saveStarter }] : []),
    ],
    [
      hidden
        ? { label: t`Show on the site`, icon: "eye", run: () => hide(editor, ids, false) }
        : { label: t`Hide from the site`, icon: "eye-off", run: () => hide(editor, ids, true) },
      { label: t`Delete`, icon: "trash-2", hint: "Del", run: () => remove(editor, ids) },
    ],
  ]
  const choices = groups.flatMap((choices, group) => choices.map((choice) => ({ ...choice, group: String(group) })))
  editor.popup.open({
    anchor,
    label: nameOf(session, ids),
    searchable: false,
    choices: session.locked ? [...more, copying] : choices,
  })
}
