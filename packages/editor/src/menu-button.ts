import { OnDemand } from "@quoin/fields/kit"
import type { Editor } from "./editor.ts"

export const menu = new OnDemand(() => import("./menu.ts"))

/** Opens the menu for some blocks, at the button that was pressed. */
export function onMenuButton(editor: Editor, { currentTarget }: Event, ids: readonly string[]): void {
  menu.use(({ openMenu }) => openMenu(editor, currentTarget as HTMLElement, ids))
}
