// The dialog that previews a spreadsheet, and then imports it.
import type { SpreadsheetReport, SpreadsheetRow } from "@quoin/core"
import { adoptStyles, problemText, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Api } from "../api.ts"
import { ask } from "../dialog.ts"
import { explain, failureBanner, field } from "../parts.ts"
import type { Screen } from "../screen.ts"
import css from "../styles/import.css"

const SHOWN_ROWS = 200

type Question = NonNullable<SpreadsheetReport["question"]>

interface ImportTarget {
  /** That of the list in the API. */
  readonly root: string
  readonly help: string
  readonly offersPublishing: boolean
}

/** `screen` is told what has been imported. */
export async function importSpreadsheet(screen: Pick<Screen, "api" | "notify">, target: ImportTarget): Promise<void> {
  adoptStyles(document, [css])
  const preview = new Preview(screen.api, target)
  const report = await ask({
    title: t`Import a spreadsheet`,
    class: "import roomy",
    body: (redraw) => preview.render(redraw),
    action: t`Import`,
    isReady: () => preview.isReady,
    run: () => preview.import(),
  })
  if (report) screen.notify(`${t`Imported.`} ${summaryOf(report)}`)
}

function summaryOf({ added, updated, unchanged, published }: SpreadsheetReport): string {
  const counts = t`New: ${added}. Changed: ${updated}. Unchanged: ${unchanged}.`
  return published ? `${counts} ${t`Published: ${published}.`}` : counts
}

class Preview {
  #file: File | undefined
  #report: SpreadsheetReport | undefined
  #failure = ""
  #pending: AbortController | undefined
  #publish = false
  #columns = new Map<string, string | null>()
  /** They stay after they are answered, so that a wrong answer can be changed. */
  #questions = new Map<string, Question & { answer?: string }>()
  #redraw = () => {}

  constructor(
    private readonly api: Api,
    private readonly target: ImportTarget,
  ) {}

  get isReady(): boolean {
    const report = this.#report
    if (!report || this.#pending || report.question || report.problems.length) return false
    return report.added + report.updated + report.published > 0 && report.rows.every((row) => !row.problems.length)
  }

  import(): Promise<SpreadsheetReport> {
    return this.#send(false)
  }

  render(redraw: () => void): TemplateResult {
    this.#redraw = redraw
    const report = this.#report
    const picker = html`<input class="q-input" type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm" @click=${this.#forgetChoice} @change=${this.#choose}>`
    return html`${field(t`CSV or Excel file`, picker, this.#file ? undefined : this.target.help)}
      ${[...this.#questions.values()].map((question) => this.#question(question))}
      ${report?.columns.length ? this.#assignments(report) : nothing}
      ${report && this.target.offersPublishing ? this.#publishing() : nothing}
      ${failureBanner(this.#failure || (report?.problems.map(problemText).join(" ") ?? ""))}
      ${report?.warnings.map((warning) => html`<p class="q-help">${problemText(warning)}</p>`)}
      <p class="summary" role="status">${this.#status()}</p>
      ${report?.rows.length ? tableOf(report.rows, Boolean(this.#pending)) : nothing}`
  }

  #status(): string {
    const report = this.#report
    if (this.#pending) return t`Checking…`
    if (!report || report.question || report.problems.length) return ""
    const faulty = report.rows.filter(({ problems }) => problems.length).length
    return faulty ? t`Rows with problems: ${faulty}. Correct them in the file, and choose it again.` : summaryOf(report)
  }

  #question(question: Question & { answer?: string }): TemplateResult {
    const choice = ({ value, label }: Question["choices"][number]) => {
      const answer = () => this.#check(() => this.#questions.set(question.option, { ...question, answer: value }))
      return html`<label><input type="radio" name=${question.option} .checked=${value === question.answer} @change=${answer}><bdi>${problemText(label)}</bdi></label>`
    }
    return html`<fieldset><legend>${problemText(question)}</legend><div class="choices">${question.choices.map(choice)}</div></fieldset>`
  }

  #assignments({ columns, fields, problems }: SpreadsheetReport): TemplateResult {
    const assignment = ({ title, field: chosen }: SpreadsheetReport["columns"][number]) => {
      const assign = ({ target }: { target: HTMLSelectElement }) =>
        this.#check(() => this.#columns.set(title, target.value || null))
      const unlisted = chosen && !fields.some(({ name }) => name === chosen) ? [{ name: chosen, title: chosen }] : []
      const options = [{ name: "", title: t`Do not import` }, ...fields, ...unlisted].map(
        ({ name, title }) =>
          html`<option value=${name} .selected=${name === (chosen ?? "")}>${title.split(" › ").map(word).join(" › ")}</option>`,
      )
      return field(title, html`<select class="q-input" @change=${assign}>${options}</select>`)
    }
    const used = columns.filter((column) => column.field).length
    const needsLook = problems.length > 0 || used < columns.length || this.#columns.size > 0
    return html`<details ?open=${needsLook}><summary>${t`Columns: ${used} of ${columns.length} are used`}</summary>
      <div class="assignments">${columns.map(assignment)}</div></details>`
  }

  #publishing(): TemplateResult {
    const toggle = () =>
      this.#check(() => {
        this.#publish = !this.#publish
      })
    return html`<label><input type="checkbox" .checked=${this.#publish} @change=${toggle}>${t`Publish the entries`}</label>`
  }

  /** A browser reports no change when the same file is chosen again, though it has been corrected since. */
  readonly #forgetChoice = ({ target }: { target: HTMLInputElement }) => {
    target.value = ""
  }

  readonly #choose = async ({ target }: { target: HTMLInputElement }) => {
    const [chosen] = target.files ?? []
    if (!chosen) return
    // A copy, so that what is imported is what was previewed, even if the file is saved again meanwhile.
    const file = chosen.size < 100_000_000 ? new File([await chosen.arrayBuffer()], chosen.name) : chosen
    await this.#check(() => {
      if (file.name !== this.#file?.name) this.#columns.clear()
      this.#questions.clear()
      this.#file = file
      this.#report = undefined
    })
  }

  async #check(change: () => unknown): Promise<void> {
    change()
    this.#pending?.abort()
    const pending = new AbortController()
    this.#pending = pending
    this.#redraw()
    const result = await this.#send(true, pending.signal).catch(explain)
    if (pending.signal.aborted) return
    this.#pending = undefined
    this.#failure = typeof result === "string" ? result : ""
    this.#report = typeof result === "string" ? undefined : result
    const question = this.#report?.question
    if (question) this.#questions.set(question.option, question)
    this.#redraw()
  }

  #send(dryRun: boolean, signal?: AbortSignal): Promise<SpreadsheetReport> {
    const query = {
      ...Object.fromEntries([...this.#questions].map(([option, { answer }]) => [option, answer])),
      dryRun: String(dryRun),
      publish: String(this.#publish),
      columns: JSON.stringify(Object.fromEntries(this.#columns)),
      timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    }
    return this.api.upload(`${this.target.root}/import`, this.#file as File, { signal }, query)
  }
}

/** Problems come first, and then warnings. */
function tableOf(rows: readonly SpreadsheetRow[], isOutdated: boolean): TemplateResult {
  const rank = ({ problems, warnings }: SpreadsheetRow) => (problems.length ? 0 : warnings.length ? 1 : 2)
  const shown = rows.toSorted((a, b) => rank(a) - rank(b)).slice(0, SHOWN_ROWS)
  const line = (row: SpreadsheetRow) => html`<tr><td>${row.number}</td><td dir="auto">${row.title}</td><td>
    ${row.problems.map((problem) => html`<p class="problem">${problemText(problem)}</p>`)}
    ${row.problems.length ? nothing : html`<p>${planOf(row)}</p>${row.changes.map((change) => changeOf(change, row))}`}
    ${row.warnings.map((warning) => html`<p class="q-help">${problemText(warning)}</p>`)}</td></tr>`
  return html`<div class="table" tabindex="0" role="group" aria-label=${t`Preview`} aria-busy=${isOutdated}><table>
      <thead><tr><th>${t`Row`}</th><th>${t`Title`}</th><th>${t`What happens`}</th></tr></thead>
      <tbody>${shown.map(line)}</tbody>
    </table></div>
    ${rows.length > shown.length ? html`<p class="q-help">${t`Further rows: ${rows.length - shown.length}`}</p>` : nothing}`
}

function planOf({ action, publishes }: SpreadsheetRow): string {
  const plan = { add: t`Will be added`, update: t`Will be changed`, keep: t`Stays as it is` }[action]
  return publishes ? `${plan}. ${t`Goes live`}` : plan
}

function changeOf({ column, from, to }: SpreadsheetRow["changes"][number], { action }: SpreadsheetRow): TemplateResult {
  const shown = (text: string) => (text ? html`<bdi>${text}</bdi>` : html`<em>${t`empty`}</em>`)
  return html`<p class="q-help">${column}: ${action === "add" ? nothing : html`${shown(from)} → `}${shown(to)}</p>`
}
