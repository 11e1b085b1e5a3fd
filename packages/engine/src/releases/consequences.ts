// What a release changes for visitors beyond its items, and what of it they will not see.
import { type Message, msg, type PageDraft, type ReleaseNote, sameJson } from "@quoin/core"
import { alongLineage, isPublished, type TreeNode } from "@quoin/store"
import { hasAddresses } from "../collections/addresses.ts"
import { isShown, problemAt } from "../documents/problems.ts"
import { idsOf, referencesIn } from "../documents/references.ts"
import { draftAt } from "../documents/versions.ts"
import type { Reading } from "../operations/operation.ts"
import { inheritableOf } from "../pages/inheritance.ts"
import { noteOn } from "./going-live.ts"
import { goesLive, type Member } from "./members.ts"
import { type Outlook, outlookOf, urlIn } from "./outlook.ts"

export async function consequencesOf(reading: Reading, members: readonly Member[]): Promise<ReleaseNote[]> {
  const outlook = await outlookOf(reading, members)
  const notes: ReleaseNote[] = []
  for (const member of members.filter((member) => goesLive(member) && outlook.versions.has(member.id))) {
    const own = member.kind === "page" ? ofPage : ofEntry
    const messages = [
      ...ofVersion(member),
      ...(await own(reading, outlook, member)),
      ...(await ofReferences(reading, outlook, member)),
    ]
    notes.push(...messages.map((message) => noteOn(member, message)))
  }
  return notes
}

function* ofVersion({ title, version, isEdited, record }: Member): Generator<Message> {
  const { scheduledVersion, unpublishAt } = record
  if (isEdited) yield msg`“${title}” has been edited since it was scheduled. Those changes do not go live.`
  if (scheduledVersion) {
    yield scheduledVersion <= version
      ? msg`“${title}” has a schedule of its own. It ends when the release goes live.`
      : msg`“${title}” has a schedule of its own for a later version, which stays.`
  }
  if (unpublishAt) yield msg`“${title}” is scheduled to be unpublished, and that stays.`
}

async function ofPage(reading: Reading, outlook: Outlook, member: Member): Promise<Message[]> {
  const { site, store } = reading
  const { id, title, state, record } = member
  const { before, after } = outlook.tree
  const [was, node] = [before.get(id) as TreeNode, after.get(id) as TreeNode]
  if (!(await urlIn(outlook, member)))
    return [msg`“${title}” will not be visible, since a page above it is not published.`]

  const draft = outlook.versions.get(id)?.draft as PageDraft
  const live = await draftAt<PageDraft>(reading, id, record.liveVersion)
  const moves = was.path !== node.path && (was.slug !== node.slug || was.staticPath !== node.staticPath)
  const handsDown = live && !sameJson(inheritableOf(site, live), inheritableOf(site, draft))
  const messages: Message[] = []
  if (live && moves) {
    const redirects = outlook.tree.redirected.some((left) => left.id === id)
    messages.push(
      redirects
        ? msg`“${title}” moves from ${was.path} to ${node.path}. The old address redirects there.`
        : msg`“${title}” moves from ${was.path} to ${node.path}.`,
    )
  }
  if (!node.hasChildren || (live && !moves && !handsDown)) return messages

  const subtree = await store.tree.subtree(id)
  const top = subtree.map((one) => (one.id === id ? { ...one, parent: null } : one))
  const below = [...alongLineage(top, (one) => one.id === id || isPublished(one)).values()].filter(
    (one) => one.id !== id,
  )
  const moved = below.filter((one) => after.has(one.id) && after.get(one.id)?.path !== one.path)
  if (state === "new" && below.length) {
    messages.push(msg`Published pages below “${title}” become visible with it: ${below.length}.`)
  }
  if (live && moves && moved.length) messages.push(msg`Pages below “${title}” get a new address too: ${moved.length}.`)
  if (handsDown && below.length)
    messages.push(msg`Pages below “${title}” may inherit what has changed on it: ${below.length}.`)
  return messages
}

async function ofEntry(reading: Reading, outlook: Outlook, member: Member): Promise<Message[]> {
  const { id, kind, title } = member
  if (kind === "shared") {
    const uses = await reading.store.references.usesOf([id], "live")
    const { length } = uses.filter(({ trashed }) => !trashed)
    return length ? [msg`Published pages and entries that show “${title}” change with it: ${length}.`] : []
  }
  const collection = reading.site.collections.get(kind)
  if (!collection || !hasAddresses(collection)) return []
  const [was, url] = [await urlIn(reading, member), await urlIn(outlook, member)]
  if (!url) return [msg`“${title}” will have no address, since no live page shows its collection.`]
  return was && was !== url ? [msg`“${title}” moves from ${decodeURI(was)} to ${decodeURI(url)}.`] : []
}

/** What an item leads to is live afterwards if it is in the release too. */
async function ofReferences({ site, store, access }: Reading, outlook: Outlook, member: Member): Promise<Message[]> {
  const { id, kind, title } = member
  const draft = outlook.versions.get(id)?.draft as PageDraft
  const shape = site.shapeOf(kind, draft)
  const references = await referencesIn(shape, draft, ["link", "rich-text", "reference"])
  const shown = references.filter(({ field }) => isShown(shape, draft, problemAt(field, "")))
  const livePages = await outlook.store.tree.liveAmong(idsOf(shown, "page"))
  const missing = (await store.documents.find(idsOf(shown))).filter((target) => {
    if (target.id === id) return false
    if (target.kind === "page") return !livePages.has(target.id)
    return !outlook.versions.has(target.id) && (!target.liveVersion || target.trashId)
  })
  const readable = await access.readable(missing)
  const messages = readable.map((target) => msg`“${title}” refers to “${target.title}”, which will not be live.`)
  if (readable.length < missing.length) messages.push(msg`“${title}” refers to something that will not be live.`)
  return messages
}
