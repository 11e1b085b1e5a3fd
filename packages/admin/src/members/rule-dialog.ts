// Asks who can see a page, and says what each choice would do.
import { type AccessRule, type Consequence, type PageSummary, sameJson, type VisitorGroup } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { consequenceList, consequencesOf } from "../consequences.ts"
import { ask } from "../dialog.ts"
import { showNotice } from "../notice.ts"
import type { Screen } from "../screen.ts"
import { adoptMemberStyles, groupChoices, groupsOf } from "./group-choices.ts"
import { inheritedText, ruleText } from "./rule-wording.ts"

type Host = Pick<Screen, "api" | "attempt" | "may"> & { readonly boot: Pick<Screen["boot"], "base" | "visitors"> }
type Audience = "everyone" | "signedIn" | "groups"

class RuleForm {
  #audience: Audience
  #isListed: boolean
  readonly #chosen: Set<string>
  /** Missing while they are being worked out. */
  #consequences: readonly Consequence[] | undefined = []
  #asked = 0

  constructor(
    private readonly host: Host,
    private readonly page: PageSummary,
    private readonly groups: readonly VisitorGroup[],
  ) {
    const rule = page.accessRule
    const restricted = rule?.groups.length ? "groups" : "signedIn"
    this.#audience = rule ? restricted : "everyone"
    this.#isListed = rule?.listed ?? false
    this.#chosen = new Set(groups.map(({ id }) => id).filter((id) => rule?.groups.includes(id)))
  }

  get rule(): AccessRule | null {
    if (this.#audience === "everyone") return null
    return { groups: this.#audience === "groups" ? [...this.#chosen] : [], ...(this.#isListed && { listed: true }) }
  }

  /** A rule without groups would let in all who are signed in. */
  get #lacksGroup(): boolean {
    return this.#audience === "groups" && !this.#chosen.size
  }

  get isReady(): boolean {
    return !this.#lacksGroup && Boolean(this.#consequences)
  }

  draw(redraw: () => void): TemplateResult {
    const { boot } = this.host
    const inherited = inheritedText(this.page)
    const changed = () => this.#forecast(redraw)
    const radio = (audience: Audience, label: string) => {
      const choose = () => {
        this.#audience = audience
        changed()
      }
      return html`<label><input type="radio" name="audience" .checked=${this.#audience === audience} @change=${choose}>${label}</label>`
    }
    const toggleListed = () => {
      this.#isListed = !this.#isListed
    }
    const listed = html`<div class="members-choices">
      <label><input type="checkbox" .checked=${this.#isListed} @change=${toggleListed}>${t`Show its title to others, in menus and lists`}</label>
      <p class="q-help">${t`Those who follow the link are asked to sign in. The pages below stay unnamed.`}</p></div>`
    const warnsOfRegistering = this.#audience === "signedIn" && boot.visitors === true
    return html`<p>${t`This holds for the page, all pages below it and their downloads. It takes effect at once, without publishing.`}</p>
      <div class="members-choices" role="radiogroup" aria-label=${t`Who can see it`}>
        ${radio("everyone", inherited ?? t`Everyone`)}
        ${radio("signedIn", t`Visitors who are signed in`)}
        ${radio("groups", t`Members of certain groups`)}
        ${this.#audience === "groups" ? this.#groupList(changed) : nothing}
      </div>
      ${warnsOfRegistering ? html`<p class="q-help">${t`Anyone with an email address can register on this site.`}</p>` : nothing}
      ${this.rule && inherited ? html`<p class="q-help">${t`The rule of the page above holds as well.`}</p>` : nothing}
      ${this.rule ? listed : nothing}
      <div aria-live="polite">${consequenceList(boot.base, this.#consequences ?? [], { takesFocus: false })}</div>`
  }

  #groupList(changed: () => void): TemplateResult {
    const hint = this.groups.length
      ? t`Choose at least one group.`
      : t`There are no groups yet. An admin adds them under “Visitor groups”.`
    return html`<div class="members-choices">${groupChoices(this.groups, this.#chosen, changed)}
      ${this.#lacksGroup ? html`<p class="q-help">${hint}</p>` : nothing}</div>`
  }

  async #forecast(redraw: () => void): Promise<void> {
    const asked = ++this.#asked
    this.#consequences = undefined
    redraw()
    if (this.#lacksGroup) return
    const plan = { action: "restrict", ids: [this.page.id], rule: this.rule } as const
    // If the plan is refused, so is saving, which then says why.
    const consequences = await consequencesOf(this.host.api, plan).catch(() => [])
    if (asked !== this.#asked) return
    this.#consequences = consequences
    redraw()
  }
}

/** `refresh` is called after each change, also after an Undo. */
export function changeRule(host: Host, id: string, refresh: () => unknown): Promise<boolean> {
  const { api } = host
  const read = async () => (await api.get<Listed<PageSummary>>("/pages", { id })).items[0]
  const save = (rule: AccessRule | null) => api.send<PageSummary>("POST", `/pages/${id}/restrict`, { rule })
  adoptMemberStyles()
  return host.attempt(t`That did not work`, async () => {
    // A list may be older than someone else's change.
    const [page, groups] = await Promise.all([read(), groupsOf(api)])
    if (!page) return void (await refresh())
    const form = new RuleForm(host, page, groups)
    const saved = await ask({
      title: t`Who can see “${page.title}”?`,
      body: (redraw) => form.draw(redraw),
      action: t`Save`,
      isReady: () => form.isReady,
      run: () => save(form.rule),
    })
    if (!saved) return
    const undo = async () => {
      if (!sameJson((await read())?.accessRule, saved.accessRule))
        throw new Error(t`Someone has changed that again since.`)
      await save(page.accessRule ?? null)
      await refresh()
      showNotice(t`Undone.`)
    }
    const readers = saved.accessRule ? ruleText(saved.accessRule, groups) : (inheritedText(saved) ?? t`For everyone`)
    showNotice(t`Saved for “${page.title}”. ${readers}.`, { undo })
    await refresh()
  })
}
