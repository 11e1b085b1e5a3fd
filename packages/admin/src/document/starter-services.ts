import type { Block, Draft } from "@quoin/core"
import type { FieldServices } from "@quoin/fields"
import { t } from "@quoin/fields/kit"
import type { Listed } from "../api.ts"
import { STARTERS } from "../boot.ts"
import type { Screen } from "../screen.ts"
import type { OpenDocument } from "./open-document.ts"

type Offered = { readonly id: string; readonly title: string; readonly blockTypes: readonly string[] }

/** How the editor reaches the site's starters. */
export function starterServices(
  host: OpenDocument & Pick<Screen, "attempt" | "may" | "notify">,
): FieldServices["starters"] {
  const { api } = host
  const save = async (blocks: readonly Block[]) => {
    await host.attempt(t`Not saved`, async () => (await import("./starters.ts")).saveSelection(host, blocks))
  }
  return {
    list: async () => (await api.get<Listed<Offered>>("/starters/offered")).items,
    blocks: async (id) => (await api.get<Draft>(`/starters/${id}`)).content.main ?? [],
    save: host.may(`collections.${STARTERS}.write`) ? save : undefined,
  }
}
