import { define } from "../kit/page.ts"
import { t } from "../kit/words.ts"
import { Picker } from "./picker.ts"

/** Picks a document of the kind that its schema's `to` names. Its value is the id. */
export class ReferenceField extends Picker {
  protected readonly placeholder = t`Search…`
  protected readonly codec = undefined

  private get kind(): string {
    return String(this.schema.to ?? "page")
  }

  protected get chosen(): string | undefined {
    return this.value
  }

  protected search(query: string) {
    return this.services.search?.(this.kind, query)
  }

  protected find(id: string) {
    return this.services.find?.(this.kind, id)
  }
}

define("quoin-reference-field", ReferenceField)
