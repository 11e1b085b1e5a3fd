// What differs between two versions of a document: block by block, and within a text word by word.
import type { Block, Draft, Plugins } from "@quoin/core"
import { type BlockChange, compareContent, compareValues, type ValueChange } from "@quoin/core/changes"
import { adoptStyles, t, word } from "@quoin/fields/kit"
import { diffWords, diffWordsWithSpace } from "diff"
import { html, nothing, type TemplateResult } from "lit"
import type { Api } from "../api.ts"
import type { Boot } from "../boot.ts"
import css from "../styles/differences.css"
import { blockName, fieldName, picturesIn, valueTemplate, wordsFor } from "./values.ts"

interface Host {
  readonly api: Api
  readonly plugins: Plugins
  readonly boot: Pick<Boot, "pageTypes" | "menus" | "languageNames">
}

/** Gives what stands at the end of a block's heading, such as a button. */
export type BlockTools = (change: BlockChange, name: string) => unknown

/** Without an earlier version, every block counts as added. */
export function differences(host: Host, before: Draft | undefined, after: Draft, tools?: BlockTools): TemplateResult {
  adoptStyles(document, [css])
  const settings = before ? compareValues({ ...before, content: null }, { ...after, content: null }) : []
  const blocks = compareContent(host.plugins, before?.content ?? {}, after.content)
  if (!settings.length && !blocks.length) return html`<p class="blank">${t`There are no differences.`}</p>`
  const values = settings.map((change) => valueDifference(host.api, withNames(host, change)))
  return html`<ul class="changes" aria-label=${t`Changes`}>
    ${values.length ? html`<li><h3>${t`Settings`}</h3>${values}</li>` : nothing}
    ${blocks.map((change) => blockDifference(host, change, tools))}
  </ul>`
}

/** A page's type, its menu and its language are stored as keys, and people know them by their names. */
function withNames({ boot }: Host, change: ValueChange): ValueChange {
  const languages = Object.entries(boot.languageNames).map(([key, title]) => ({ key, title }))
  const choices = { "/type": boot.pageTypes, "/menu": boot.menus, "/language": languages }[change.pointer]
  const nameOf = (value: unknown) => {
    const title = choices?.find(({ key }) => key === value)?.title
    return title ? word(title) : value
  }
  return { ...change, before: nameOf(change.before), after: nameOf(change.after) }
}

function blockDifference({ api, plugins }: Host, change: BlockChange, tools?: BlockTools): TemplateResult {
  const { before, after, moved, values } = change
  const block = (after ?? before) as Block
  const name = blockName(plugins, block)
  const what = !before ? [t`Added`] : !after ? [t`Removed`] : [moved && t`Moved`, values.length && t`Changed`]
  const whole = html`<span dir="auto">${valueTemplate(api, block, "")}</span>`
  const marked = after ? html`<ins>${whole}</ins>` : html`<del>${whole}</del>`
  return html`<li>
    <h3><span class="tag">${what.filter(Boolean).join(", ")}</span><span class="name">${name}</span>${tools?.(change, name)}</h3>
    ${before && after ? values.map((value) => valueDifference(api, value)) : html`<p class="words">${marked}</p>`}
  </li>`
}

export function valueDifference(api: Api, change: ValueChange): TemplateResult {
  return html`<p class="q-label">${fieldName(change.pointer)}</p>${wordDifference(api, change)}`
}

export function wordDifference(api: Api, { pointer, before, after }: ValueChange): TemplateResult {
  const [old, now] = [wordsFor(before, pointer), wordsFor(after, pointer)]
  // Spaces count only if nothing else differs. Matching them would shuffle the words of two sentences into one another.
  const diff = old.replace(/\s+/g, "") === now.replace(/\s+/g, "") ? diffWordsWithSpace : diffWords
  // Two long texts with nothing in common would take too long.
  const parts = diff(old, now, { timeout: 200 }) ?? [
    { value: old, removed: true },
    { value: now, added: true },
  ]
  const marked = parts.map((part) => {
    const { value, added, removed } = { added: false, removed: false, ...part }
    return added ? html`<ins>${value}</ins>` : removed ? html`<del>${value}</del>` : value
  })
  const [gone, come] = [picturesIn(api, before), picturesIn(api, after)]
  const pictures = gone.length + come.length ? html`<del>${gone}</del><ins>${come}</ins> ` : undefined
  const same = !pictures && old === now && html`<em>${t`The formatting or a link has changed.`}</em>`
  return html`<p class="words" dir="auto">${pictures}${same || marked}</p>`
}
