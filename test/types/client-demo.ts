// The demo's types reach the client, through its extensions too.
import type { BlockOf, Entry } from "quoin/client"
import type config from "../../apps/demo/quoin.config.ts"

export const types: BlockOf<typeof config>["type"][] = ["text", "facts", "latest", "snippet", "form"]
// @ts-expect-error: there is no such block
export const stray: BlockOf<typeof config>["type"] = "txet"
export const lead = (article: Entry<typeof config, "articles">): string => article.fields.lead
