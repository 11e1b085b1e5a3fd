// The sentences that say what an action has done to the site.
import type { Consequence, DocumentSummary } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { countOf } from "./consequences.ts"

export type Subject = Pick<DocumentSummary, "id" | "title">

/** Names one by its title, and several by their number. */
export function about(rows: readonly Subject[], one: (title: string) => string, several: string): string {
  return rows.length === 1 ? one((rows[0] as Subject).title) : several
}

export const sentences = (parts: readonly (string | false)[]): string => parts.filter(Boolean).join(" ")

function counted(count: number, one: string, several: string): string {
  if (!count) return ""
  return count === 1 ? one : several
}

/** Follows a sentence about what has happened to a page. */
export const below = (count: number): string =>
  counted(count, t`The same goes for 1 page below.`, t`The same goes for ${count} pages below.`)

export const unpublishedText = (done: readonly Subject[]): string =>
  about(done, (name) => t`“${name}” is no longer on the site.`, t`${done.length} are no longer on the site.`)

export const trashedText = (done: readonly Subject[]): string =>
  about(done, (name) => t`“${name}” is in the trash.`, t`${done.length} are in the trash.`)

export const returnedText = (done: readonly Subject[]): string =>
  about(done, (name) => t`“${name}” is back where it was.`, t`${done.length} are back where they were.`)

export const undoneText = (hadSchedules = false): string =>
  hadSchedules ? t`Undone, but what was scheduled stays cancelled.` : t`Undone.`

export function publishedText(done: readonly Subject[], consequences: readonly Consequence[] = []): string {
  const appeared = countOf(consequences, "online")
  const changed = countOf(consequences, "shared") + countOf(consequences, "inherited")
  return sentences([
    about(done, (name) => t`“${name}” is published.`, t`${done.length} are published.`),
    countOf(consequences, "hidden") > 0 && t`What is under an unpublished page is not visible yet.`,
    counted(appeared, t`1 page below is visible too.`, t`${appeared} pages below are visible too.`),
    counted(changed, t`1 other page has changed with it.`, t`${changed} other pages have changed with it.`),
    addressesText(consequences),
    countOf(consequences, "early") > 0 && t`What was scheduled is cancelled.`,
  ])
}

/** Follows a sentence about where pages have been moved to. */
export function visibilityText(consequences: readonly Consequence[]): string {
  const offline = countOf(consequences, "offline")
  const online = countOf(consequences, "online")
  const closed = countOf(consequences, "closed")
  const opened = countOf(consequences, "opened")
  return sentences([
    counted(closed, t`1 page is now only for members.`, t`${closed} pages are now only for members.`),
    counted(opened, t`1 page is no longer only for members.`, t`${opened} pages are no longer only for members.`),
    counted(offline, t`1 page has gone offline.`, t`${offline} pages have gone offline.`),
    counted(online, t`1 page has become visible.`, t`${online} pages have become visible.`),
  ])
}

export function addressesText(consequences: readonly Consequence[]): string {
  const changed = countOf(consequences, "readdressed") + countOf(consequences, "entriesReaddressed")
  const lost = countOf(consequences, "entriesOffline")
  return sentences([
    counted(changed, t`1 address has changed.`, t`${changed} addresses have changed.`),
    counted(lost, t`1 entry has lost its address.`, t`${lost} entries have lost their addresses.`),
  ])
}
