import { t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { field } from "../parts.ts"

/** Takes one of the folders, or a new name. */
export function folderField(folders: readonly string[], value: string, help?: string): TemplateResult {
  const box = html`<input class="q-input" name="folder" value=${value} list="folders" maxlength="200" dir="auto" autocomplete="off">
    <datalist id="folders">${folders.map((name) => html`<option value=${name}></option>`)}</datalist>`
  return field(t`Folder`, box, help)
}
