import { type Consequence, type Message, msg, type Plan } from "@quoin/core"

/** Says what a plan would do, and to how many. */
export function sentenceFor(type: Consequence["type"], count: number, action: Plan["action"]): Message {
  const counted = (one: Message, many: Message) => (count === 1 ? one : many)
  switch (type) {
    case "offline":
      return action === "move"
        ? counted(
            msg`1 page goes offline, because its new place is under a page that is not published.`,
            msg`${count} pages go offline, because their new place is under a page that is not published.`,
          )
        : counted(msg`1 page below goes offline too.`, msg`${count} pages below go offline too.`)
    case "online":
      return action === "publish"
        ? counted(
            msg`1 published page below becomes visible too.`,
            msg`${count} published pages below become visible too.`,
          )
        : counted(msg`This goes on the site at once:`, msg`These ${count} go on the site at once:`)
    case "readdressed":
      return counted(
        msg`1 address changes. The old one will lead to the new one.`,
        msg`${count} addresses change. The old ones will lead to the new ones.`,
      )
    case "hidden":
      return counted(
        msg`Visitors will not see it yet, because 1 page above it is not published.`,
        msg`Visitors will not see it yet, because ${count} pages above it are not published.`,
      )
    case "trashed":
      return counted(msg`1 page below goes to the trash too.`, msg`${count} pages below go to the trash too.`)
    case "kept":
      return counted(
        msg`1 of them stays, because it is still used elsewhere.`,
        msg`${count} of them stay, because they are still used elsewhere.`,
      )
    case "unapproved":
      return counted(
        msg`This cannot go live until someone else has approved it:`,
        msg`These ${count} cannot go live until someone else has approved them:`,
      )
    case "sentBack":
      return counted(
        msg`A reviewer has sent this back, and it has not been approved since:`,
        msg`Reviewers have sent these ${count} back, and they have not been approved since:`,
      )
    case "approvalToReturn":
      return counted(
        msg`There is no Undo for this. It can return to the site only with an approval:`,
        msg`There is no Undo for these ${count}. They can return to the site only with an approval:`,
      )
    case "entriesOffline":
      return counted(
        msg`1 entry is no longer found at its address.`,
        msg`${count} entries are no longer found at their addresses.`,
      )
    case "entriesOnline":
      return counted(msg`1 entry gets its page on the site.`, msg`${count} entries get their pages on the site.`)
    case "entriesReaddressed":
      return counted(msg`1 entry gets a new address.`, msg`${count} entries get new addresses.`)
    case "early":
      return counted(
        msg`This is scheduled for later. It goes live now instead, and the schedule is cancelled.`,
        msg`${count} of them are scheduled for later. They go live now instead, and their schedules are cancelled.`,
      )
    case "inRelease":
      return action === "publish"
        ? counted(
            msg`This is part of a scheduled release. It goes live now instead, ahead of the rest.`,
            msg`This is part of ${count} scheduled releases. It goes live now instead, ahead of the rest.`,
          )
        : counted(
            msg`This is part of a scheduled release, which cannot go live without it.`,
            msg`This is part of ${count} scheduled releases, which cannot go live without it.`,
          )
    case "leftOut":
      return counted(
        msg`1 item has been edited since it was scheduled. Those edits do not go live.`,
        msg`${count} items have been edited since they were scheduled. Those edits do not go live.`,
      )
    case "unseen":
      return counted(
        msg`1 page will not be visible, because a page above it is not published.`,
        msg`${count} pages will not be visible, because pages above them are not published.`,
      )
    case "unlinked":
      return counted(
        msg`The release links to or includes 1 thing that will not be live.`,
        msg`The release links to or includes ${count} things that will not be live.`,
      )
    case "displaced":
      return counted(
        msg`1 page moves, and another page takes its old address.`,
        msg`${count} pages move, and other pages take their old addresses.`,
      )
    case "notPublished":
      return counted(msg`1 scheduled publication is cancelled.`, msg`${count} scheduled publications are cancelled.`)
    case "notUnpublished":
      return counted(
        msg`1 scheduled time to go offline is cancelled.`,
        msg`${count} scheduled times to go offline are cancelled.`,
      )
    case "shared":
      return action === "publish" || action === "restore"
        ? counted(
            msg`1 page shows these blocks, and changes with them.`,
            msg`${count} pages show these blocks, and change with them.`,
          )
        : counted(msg`These blocks disappear from 1 page.`, msg`These blocks disappear from ${count} pages.`)
    case "inherited":
      return counted(
        msg`On 1 page, the blocks that it inherits from above change.`,
        msg`On ${count} pages, the blocks that they inherit from above change.`,
      )
    case "deadLinks":
      return counted(
        msg`1 page that stays on the site loses its links to what goes offline.`,
        msg`${count} pages that stay on the site lose their links to what goes offline.`,
      )
    case "closed":
      return counted(
        msg`1 page is then only for members. Others no longer find it, nor its downloads.`,
        msg`${count} pages are then only for members. Others no longer find them, nor their downloads.`,
      )
    case "opened":
      return counted(
        msg`1 page is no longer only for members. While it is published, anyone can read it and its downloads.`,
        msg`${count} pages are no longer only for members. While they are published, anyone can read them and their downloads.`,
      )
    case "otherReaders":
      return counted(
        msg`1 page is then for other members than before.`,
        msg`${count} pages are then for other members than before.`,
      )
    case "closedLinks":
      return counted(
        msg`1 public page links to what is then only for members. Its links will ask visitors to sign in.`,
        msg`${count} public pages link to what is then only for members. Their links will ask visitors to sign in.`,
      )
    case "openTranslations":
      return counted(
        msg`1 translation stays open to everyone. It needs a rule of its own.`,
        msg`${count} translations stay open to everyone. They need rules of their own.`,
      )
    case "openDownloads":
      return counted(
        msg`Some downloads stay open to everyone, because 1 public page offers them too.`,
        msg`Some downloads stay open to everyone, because ${count} public pages offer them too.`,
      )
    case "entriesOpened":
      return counted(
        msg`1 entry is no longer only for members. Anyone can then read it.`,
        msg`${count} entries are no longer only for members. Anyone can then read them.`,
      )
    case "entriesClosed":
      return counted(msg`1 entry is then only for members.`, msg`${count} entries are then only for members.`)
    case "openEntries":
      return counted(
        msg`1 entry stays open to everyone, because a public page in another language or on another site shows it too.`,
        msg`${count} entries stay open to everyone, because a public page in another language or on another site shows them too.`,
      )
    case "redirects":
      return counted(
        msg`1 redirect is deleted, because a page takes its address.`,
        msg`${count} redirects are deleted, because pages take their addresses.`,
      )
  }
}
