// What a plan changes about who may read which pages.
import type { Affected } from "@quoin/core"
import type { TreeNode } from "@quoin/store"
import type { Reading } from "../operations/operation.ts"
import { lineIn, readersOf } from "../pages/access-rules.ts"
import { groupOf, membersOf } from "../pages/translations.ts"
import type { Effects, Outlook } from "./effects.ts"
import { seenPage, showing } from "./reach.ts"

/** Drafts count too: one that has left the members' pages is public once it is published. */
export async function onReaders(reading: Reading, { action, subjects, before, after }: Outlook): Promise<Effects> {
  if (action !== "move" && action !== "restrict") return {}
  const changes = [...after.nodes.values()]
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((node) => ({
      node,
      was: readersOf(lineIn(before.nodes, node.id)),
      is: readersOf(lineIn(after.nodes, node.id)),
    }))
    .filter(({ was, is }) => was !== is)
  const closed = changes.filter(({ was }) => !was).map(({ node }) => node)
  const opened = changes.filter(({ is }) => !is).map(({ node }) => node)
  const others = changes.filter(({ was, is }) => was && is).map(({ node }) => node)
  const listed = (nodes: readonly TreeNode[]) => nodes.map(({ id }) => seenPage(before.nodes.get(id) as TreeNode))
  const closing = new Set(closed.map(({ id }) => id))
  const staysOpen = (some: readonly Affected[]) =>
    openAmong(
      reading,
      some.filter(({ id }) => !closing.has(id)),
    )

  const named = closed.filter(({ id }) => subjects.has(id))
  const twins = reading.site.languages.length > 1 ? await membersOf(reading.store, named.map(groupOf)) : []
  return {
    closed: listed(closed),
    opened: listed(opened),
    otherReaders: listed(others),
    closedLinks: await staysOpen(await showing(reading, [...closing])),
    openTranslations: await staysOpen(twins.map(seenPage)),
    openDownloads: await staysOpen(await showing(reading, await downloadsOn(reading, closing))),
  }
}

/** Entries, and the pages that are under no rule. */
async function openAmong({ store }: Reading, all: readonly Affected[]): Promise<Affected[]> {
  const found = await store.tree.withAncestors(
    "id",
    all.map(({ id }) => id),
  )
  const nodes = new Map(found.map((node) => [node.id, node]))
  return all.filter(({ id }) => !readersOf(lineIn(nodes, id)))
}

async function downloadsOn({ store }: Reading, pages: Iterable<string>): Promise<string[]> {
  const media = await store.media.find(await store.references.targetsOf(pages))
  return [...media.values()].filter(({ kind }) => kind === "file").map(({ id }) => id)
}
