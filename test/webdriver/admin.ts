// The demo's admin in one of the browsers, with a session.
import { DEMO_CONFIG, node, QUOIN } from "../support/processes.ts"
import type { Driver } from "./driver.ts"
import { Tab } from "./tab.ts"

export interface Demo {
  readonly url: string
  readonly env: object
}

export const block = (id: string) => `[data-block-id="${id}"]`
export const header = (id: string) => `${block(id)} .q-head`
export const prose = (id: string) => `${block(id)} .q-prose`
export const labelled = (label: string) => `[aria-label="${label}"]`

export class Admin extends Tab {
  constructor(
    driver: Driver,
    private readonly demo: Demo,
  ) {
    super(driver)
  }

  async signIn() {
    const command = node([QUOIN, "user", "link", "admin@example.com", "--config", DEMO_CONFIG], this.demo.env)
    await this.driver.goto((await command.ended).stdout.trim())
    await this.click(["button", "Sign in"])
    await this.waitFor(["nav a", "Dashboard"])
  }

  /** Goes to an address, without the panels and the like that the admin remembers from before. */
  async open(path: string) {
    await this.read("html", () => sessionStorage.clear())
    await this.driver.goto(new URL(path, this.demo.url).href)
  }

  /** Creates a page with a text block for each of these ids, and opens it. */
  async edit(texts: Record<string, string>) {
    const main = Object.entries(texts).map(([id, text]) => ({ id, type: "text", data: { text } }))
    const { id } = await this.#api("/admin/api/pages", { title: "Test page", content: { main } })
    await this.open(`/admin/pages/${id}`)
    await this.waitFor(".q-prose")
  }

  /** Saves the open page, and resolves to the blocks that the server has then. */
  async save() {
    await this.click(["header button", "Save"])
    await this.waitFor(["header [role=status]", "Saved"])
    const path = await this.read("html", () => location.pathname)
    return (await this.#api(path.replace("/admin/", "/admin/api/"))).content.main
  }

  /** The blocks from top to bottom. One that is just a text goes by that, and any other by its title. */
  outline() {
    return this.read("[data-block-id] > .q-card", (cards) =>
      cards
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((card) => (card.ariaLabel === "Text" ? card.querySelector(".q-prose")?.textContent : card.ariaLabel)),
    )
  }

  #api(path: string, data?: object) {
    const headers = { "content-type": "application/json" }
    const request = data ? { method: "POST", headers, body: JSON.stringify(data) } : {}
    return this.read("html", async (_, path, request) => (await fetch(path, request)).json(), path, request)
  }
}
