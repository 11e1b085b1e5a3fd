import type { MediaItem } from "@quoin/core"
import { adoptStyles, ppoiCss, t } from "@quoin/fields/kit"
import type { TemplateResult } from "lit"
import type { Boot } from "../boot.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Details } from "./details.ts"
import { Library } from "./library.ts"
import { Selection } from "./selection.ts"

/** The library as a screen of its own, where choosing an item opens its details. */
export default class MediaScreen extends FramedScreen {
  readonly #library: Library = new Library(
    this.api,
    (item) => new Details(this, this.#library, item).show(),
    this.may("media.add"),
  )

  constructor(boot: Boot<unknown>) {
    super(boot)
    if (this.may("media.manage"))
      this.#library.managing = new Selection(this.api, this.#library, this.attempt.bind(this))
    const query = new URLSearchParams(location.search)
    this.#library.folder = query.get("folder") || undefined
    this.#library.sort = query.get("sort") || this.#library.sort
    this.#library.onViewChange = () => this.#keepView()
  }

  /** The folder and the order are in the address, so that they outlast a reload and can be linked to. */
  #keepView(): void {
    const { folder, sort } = this.#library
    const url = new URL(location.pathname, location.href)
    if (folder) url.searchParams.set("folder", folder)
    if (sort !== "newest") url.searchParams.set("sort", sort)
    history.replaceState(null, "", url)
  }

  override connectedCallback(): void {
    super.connectedCallback()
    this.attempt(t`That did not work`, () => this.#openLinked())
  }

  /** The search links to an item. */
  async #openLinked(): Promise<void> {
    const id = new URLSearchParams(location.search).get("open")
    if (!id) return
    history.replaceState(null, "", location.pathname)
    const item = await this.api.get<MediaItem>(`/media/${encodeURIComponent(id)}`)
    await new Details(this, this.#library, item).show()
  }

  protected override render(): TemplateResult {
    adoptStyles(this, [ppoiCss])
    return this.frame(t`Media`, "", this.#library)
  }
}
