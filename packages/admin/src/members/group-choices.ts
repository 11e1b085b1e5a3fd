import type { VisitorGroup } from "@quoin/core"
import { adoptStyles } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import type { Api, Listed } from "../api.ts"
import css from "./members.css"

export type CountedGroup = VisitorGroup & { readonly members: number }

export async function groupsOf(api: Api): Promise<readonly CountedGroup[]> {
  return (await api.get<Listed<CountedGroup>>("/visitor-groups")).items
}

export const adoptMemberStyles = (): void => adoptStyles(document, [css])

/** A checkbox for each group. They keep `chosen` up to date. */
export function groupChoices(
  groups: readonly VisitorGroup[],
  chosen: Set<string>,
  onChange?: () => void,
): TemplateResult[] {
  return groups.map(({ id, name }) => {
    const toggle = () => {
      if (!chosen.delete(id)) chosen.add(id)
      onChange?.()
    }
    return html`<label><input type="checkbox" .checked=${chosen.has(id)} @change=${toggle}><bdi>${name}</bdi></label>`
  })
}
