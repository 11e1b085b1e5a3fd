// What the start screen's cards hold. The server leaves out whatever the user may not see.
import type { DocumentSummary, Message, ReleaseSummary, ReviewRequest, SubmissionSummary } from "@quoin/core"
import type { Mention } from "@quoin/core/comments"
import { message, t, word } from "@quoin/fields/kit"
import type { Listed } from "../api.ts"
import type { StartScreen } from "../boot.ts"
import { editUrl, statusBadge, when } from "../parts.ts"
import { Names } from "../people/names.ts"
import type { Screen } from "../screen.ts"
import type { CardSource, Row } from "./card.ts"

type Host = Pick<Screen<StartScreen>, "api" | "boot" | "may">
type Named = { readonly id: string; readonly kind: string; readonly title: string }
type Counted<Item> = Listed<Item> & { readonly total: number }

/** `at` is the next time, and empty for what has failed, so that it comes first. */
type Plan = Row & { readonly at: string }

/** How many of a document's broken links are spelt out. */
const REASONS = 3

function linkTo({ boot }: Host, { id, kind, title }: Named, query = ""): Pick<Row, "url" | "title"> {
  return { url: editUrl(boot.base, kind, id) + query, title }
}

const kindOf = ({ boot }: Host, kind: string) => word(boot.screen.kinds[kind]?.title ?? kind)

export function recentWork(host: Host): CardSource {
  return {
    title: t`Your recent work`,
    empty: t`The pages and entries that you edit appear here.`,
    isUncounted: true,
    async read() {
      const { items } = await host.api.get<Listed<DocumentSummary & Named & { editedAt: string }>>("/recent")
      const rows = items.map((item) => ({
        ...linkTo(host, item),
        details: [`${kindOf(host, item.kind)} · ${when(item.editedAt)}`],
        badge: host.boot.screen.kinds[item.kind]?.goesLive ? statusBadge(item) : undefined,
      }))
      return { rows }
    },
  }
}

export function reviews(host: Host): CardSource {
  const names = new Names(host.api)
  return {
    title: t`Waiting for your review`,
    empty: t`Nothing is waiting for you.`,
    async read() {
      const { items } = await host.api.get<Listed<ReviewRequest>>("/reviews")
      await names.load(items.map(({ requestedBy }) => requestedBy))
      const rows = items.map((item) => {
        const who = item.requestedBy ? names.of(item.requestedBy) : t`System`
        return { ...linkTo(host, item, "?review"), details: [`${who} · ${when(item.requestedAt)}`, item.note] }
      })
      return { rows }
    },
  }
}

export function mentions(host: Host): CardSource {
  const names = new Names(host.api)
  return {
    title: t`Comments that mention you`,
    empty: t`Nobody has mentioned you in an open comment.`,
    async read() {
      const { items } = await host.api.get<Listed<Mention>>("/mentions")
      await names.load(items.map(({ author }) => author))
      const rows = items.map((item) => ({
        ...linkTo(host, item, `?comment=${item.thread}`),
        details: [`${names.of(item.author)} · ${when(item.createdAt)}`, item.text],
      }))
      return { rows }
    },
  }
}

export function scheduled(host: Host): CardSource {
  type Scheduled = DocumentSummary & Named & { readonly hasFailed: boolean }
  function rowOf(item: Scheduled): Plan {
    const { publishAt, unpublishAt, hasFailed } = item
    const plans = [
      hasFailed && t`The schedule could not be carried out.`,
      publishAt && t`Goes live ${when(publishAt)}`,
      unpublishAt && t`Goes offline ${when(unpublishAt)}`,
    ]
    const [at = ""] = hasFailed ? [] : [publishAt, unpublishAt].filter((time) => time !== null).sort()
    const details = [[kindOf(host, item.kind), ...plans].filter(Boolean).join(" · ")]
    return { ...linkTo(host, item), details, isTrouble: hasFailed, at }
  }
  return {
    title: t`Scheduled`,
    empty: t`Nothing is scheduled.`,
    async read(limit) {
      const [documents, releases] = await Promise.all([
        host.api.get<Counted<Scheduled>>("/scheduled", { limit: String(limit) }),
        host.may("releases.read") ? scheduledReleases(host) : [],
      ])
      const rows = [...releases, ...documents.items.map(rowOf)].sort((a, b) => a.at.localeCompare(b.at))
      return { rows, total: documents.total + releases.length }
    },
  }
}

async function scheduledReleases({ api, boot }: Host): Promise<Plan[]> {
  const { items } = await api.get<Listed<ReleaseSummary>>("/releases", { status: "scheduled,failed" })
  return items.map(({ id, title, status, publishAt }) => {
    const at = (status === "scheduled" && publishAt) || ""
    const plan = at ? t`Goes live ${when(at)}` : t`The schedule could not be carried out.`
    return { url: `${boot.base}/releases/${id}`, title, details: [`${t`Release`} · ${plan}`], isTrouble: !at, at }
  })
}

export function submissions(host: Host, kind: string): CardSource {
  return {
    title: t`New submissions`,
    empty: t`There are no unread submissions.`,
    async read(limit) {
      const items: SubmissionSummary[] = []
      let part: Counted<SubmissionSummary> | undefined
      do {
        part = await host.api.get<Counted<SubmissionSummary>>("/inbox", {
          unread: "true",
          cursor: part?.next ?? undefined,
        })
        items.push(...part.items)
      } while (part.next && items.length < limit)
      const rows = items.map(({ id, form, excerpt, receivedAt }) => ({
        ...linkTo(host, { id, kind, title: excerpt || form }),
        details: [`${form} · ${when(receivedAt)}`],
      }))
      return { rows, total: part.total }
    },
  }
}

export function brokenLinks(host: Host): CardSource {
  type Flawed = Named & { readonly reasons: readonly { detail: string; i18n?: Message }[] }
  return {
    title: t`Broken links`,
    empty: t`No broken links were found on the live site. Links to other sites are not checked.`,
    async read(limit) {
      const query = { limit: String(limit) }
      const { items, total, isChecking } = await host.api.get<Counted<Flawed> & { isChecking: boolean }>(
        "/broken-links",
        query,
      )
      const rows = items.map((item) => {
        const reasons = [...new Set(item.reasons.map(({ detail, i18n }) => message(i18n ?? detail)))]
        const rest = reasons.length > REASONS ? t`Further broken links: ${reasons.length - REASONS}` : ""
        return { ...linkTo(host, item, "?warnings"), details: [...reasons.slice(0, REASONS), rest] }
      })
      return {
        rows,
        total,
        pending: isChecking ? t`Checking the links. On a large site, the first time takes a while.` : undefined,
      }
    },
  }
}
