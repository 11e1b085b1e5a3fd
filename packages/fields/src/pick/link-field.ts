import { define } from "../kit/page.ts"
import { t } from "../kit/words.ts"
import { addressIn, findLink, isInternal, searchLinks } from "./links.ts"
import { Picker } from "./picker.ts"

/** Edits a link: a page, a heading, an entry or a file, which it searches for, or a URL, a mail address or a phone number, which it completes. */
export class LinkField extends Picker {
  protected readonly placeholder = t`Page, web address, email or phone`
  protected readonly codec = { print: String, parse: addressIn }

  protected get chosen(): string | undefined {
    return isInternal(this.value ?? "") ? this.value : undefined
  }

  protected search(query: string) {
    return searchLinks(this.services, query)
  }

  protected find(link: string) {
    return findLink(this.services, link)
  }

  /** A plain path is the start of a page's. Any other address is meant as it is typed. */
  protected override isSearch(text: string): boolean {
    return /^(\/[^/?#][^?#]*)?$/.test(addressIn(text) ?? "")
  }
}

define("quoin-link-field", LinkField)
