// The columns that the rows of a translatable collection have beside their fields.
import { type EntryDraft, msg, QuoinError } from "@quoin/core"
import type { CollectionModel, Entries, EntrySummary, SiteModel } from "@quoin/engine"
import { changeOf, type Outcome } from "./destination.ts"
import { keyword } from "./keyword.ts"

const COLUMNS = [
  { name: "language", title: "Language" },
  { name: "translationOf", title: "Translation of" },
]

export const translationColumnsOf = ({ translatable }: CollectionModel) => (translatable ? COLUMNS : [])

type Standing = Pick<EntryDraft, "language" | "translationOf" | "translatedVersion">

/** Reads a row's language and original. */
export class TranslationCells {
  readonly #languages = new Map<string, string>()
  /** The entries by the ids that their rows have. Those may be from another site, or made up. */
  readonly #imported = new Map<string, string>()

  constructor(
    private readonly site: SiteModel,
    private readonly entries: Entries,
    private readonly isExport: boolean,
  ) {
    for (const code of site.languages) {
      for (const speaker of [code, ...site.adminLanguages]) {
        const name = new Intl.DisplayNames(speaker, { type: "language" }).of(code)
        this.#languages.set(keyword(name ?? code), code)
      }
    }
    for (const code of site.languages) this.#languages.set(keyword(code), code)
  }

  /** The code for a cell that has a language's code or its name. */
  languageIn(text: string): string | undefined {
    return this.#languages.get(keyword(text))
  }

  noteImported(rowId: string, id: string): void {
    if (rowId) this.#imported.set(rowId, id)
  }

  /** What a row changes. `original` is missing if the table has no such column, and an empty language changes nothing. */
  async read(
    cells: { readonly language: string; readonly original: string | undefined },
    old: EntrySummary | undefined,
    outcome: Outcome,
  ): Promise<Standing> {
    const language = cells.language && cells.language !== old?.language ? this.#language(cells.language) : undefined
    if (language && language !== old?.language)
      outcome.changes.push(changeOf("language", old?.language ?? "", language))
    const was = old?.translationOf ?? ""
    const id = this.#imported.get(cells.original ?? "") ?? cells.original ?? was
    if (id === was) return { language }

    const [original] = id ? (await this.entries.find({ ids: [id] })).items : []
    if (id && !original) {
      const remarks = this.isExport ? outcome.warnings : outcome.problems
      remarks.push(msg`No entry and no row has the id of its original, “${id}”`)
      return { language }
    }
    outcome.changes.push(changeOf("translationOf", was, original?.title ?? ""))
    return { language, translationOf: original?.id ?? null, translatedVersion: original?.version ?? null }
  }

  #language(text: string): string {
    const language = this.languageIn(text)
    if (language) return language
    throw new QuoinError(msg`“${text}” is none of these: ${this.site.languages.join(", ")}.`)
  }
}
