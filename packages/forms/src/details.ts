// How a submission is shown in the admin.
import type { JsonObject } from "@quoin/core"
import { humanize } from "@quoin/core/forms"
import type { SiteData } from "@quoin/server"
import { nameOf } from "./field-blocks.ts"

interface Submission {
  readonly form?: string
  readonly page?: string
  readonly pageId?: string
  readonly answers?: JsonObject
}

export async function detailsOf({ form, page = "", pageId, answers = {} }: Submission, quoin: SiteData) {
  const path = decoded(page)
  const blocks = await blocksOfPage(quoin, pageId, path)
  const questions = new Map<string, string>()
  let formName: unknown
  for (const block of blocks) {
    if (block.type === "form") formName = block.data.name
    if (block.type === "form-field" && formName === form) questions.set(nameOf({ block }), String(block.data.label))
  }
  const answered = Object.entries(answers).map(([key, value]) => ({
    label: questions.get(key) || humanize(key),
    value,
  }))
  return [...answered, { label: "Page", value: path }]
}

/** Nothing if the page is gone, or is not this user's to read. */
async function blocksOfPage({ pages }: SiteData, pageId: string | undefined, path: string) {
  try {
    const id = pageId ?? (await pages.search(path)).find((page) => page.path === path)?.id
    return id ? Object.values((await pages.get(id)).content).flat() : []
  } catch (error) {
    if ([403, 404].includes((error as { status: number }).status)) return []
    throw error
  }
}

function decoded(address: string): string {
  try {
    return decodeURI(address)
  } catch {
    return address
  }
}
