import type { AccessRule, PageSummary, VisitorGroup } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import type { Api } from "../api.ts"
import { groupsOf } from "./group-choices.ts"

type Ruled = Pick<PageSummary, "accessRule" | "restrictedBy">

/** Without `groups`, they are not known yet. */
export function ruleText(rule: AccessRule, groups: readonly VisitorGroup[] | undefined): string {
  if (!rule.groups.length) return t`Only for visitors who are signed in`
  if (!groups) return t`Only for members`
  const names = groups.filter(({ id }) => rule.groups.includes(id)).map(({ name }) => name)
  return names.length ? t`Only for: ${names.join(", ")}` : t`For no visitor, because its groups have been deleted`
}

export function inheritedText({ restrictedBy }: Ruled): string | undefined {
  if (!restrictedBy) return undefined
  return restrictedBy.title
    ? t`Only for those who can see “${restrictedBy.title}”`
    : t`Only for those who can see a page above it`
}

/** Says who can see a page. The names of groups are fetched when a rule has one that has not been asked for. */
export class RuleWording {
  #groups: readonly VisitorGroup[] | undefined
  readonly #asked = new Set<string>()

  constructor(private readonly host: { readonly api: Api; requestUpdate(): void }) {}

  /** Nothing for a page that is open to everyone. */
  of(page: Ruled): string | undefined {
    const { accessRule } = page
    if (!accessRule) return inheritedText(page)
    if (accessRule.groups.some((id) => !this.#asked.has(id))) this.#load(accessRule.groups)
    return ruleText(accessRule, this.#groups)
  }

  async #load(wanted: readonly string[]): Promise<void> {
    for (const id of wanted) this.#asked.add(id)
    if (wanted.every((id) => this.#groups?.some((group) => group.id === id))) return
    this.#groups = undefined
    this.#groups = await groupsOf(this.host.api).catch(() => undefined)
    this.host.requestUpdate()
  }
}
