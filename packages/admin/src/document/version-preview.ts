import type { Revision } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html } from "lit"
import { ask } from "../dialog.ts"
import { when } from "../parts.ts"
import type { OpenDocument } from "./open-document.ts"

/** Shows a version as the site would. Resolves to whether the user wants it back. */
export async function previewVersion(
  { api, path }: OpenDocument,
  { version, savedAt }: Revision,
  mayRestore: boolean,
): Promise<boolean> {
  const url = api.url(`${path}/preview`, { version: String(version) })
  const title = t`The version of ${when(savedAt)}`
  const body = (_: unknown, close: () => void) => {
    const onLoad = ({ target }: { target: HTMLIFrameElement }) => {
      const page = target.contentDocument
      // A link or a form would lead to the site as it is today.
      page?.addEventListener("click", (event) => (event.target as Element).closest("a") && event.preventDefault(), true)
      page?.addEventListener("submit", (event) => event.preventDefault(), true)
      page?.addEventListener("keydown", ({ key }) => key === "Escape" && close())
    }
    return html`<p class="q-help">${t`Shared blocks, menus and the design are those of today.`}
        <a class="link" href=${url} target="_blank">${t`Open in a new tab`}</a></p>
      <iframe title=${title} src=${url} @load=${onLoad}></iframe>`
  }
  const action = mayRestore ? t`Restore this version` : undefined
  return Boolean(await ask({ title, body, action, class: "version-preview" }))
}
