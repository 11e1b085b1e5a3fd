import { formBuilder } from "quoin/forms/builder"
import * as stock from "quoin/plugins"
import { expect, test } from "./own-site.ts"

const QUESTIONS = [
  { name: "email", label: "Your email", isEmail: true },
  { name: "message", label: "How can we help?" },
]

async function start(startSite) {
  const site = await startSite({ plugins: [stock.image(), stock.close()], extensions: [formBuilder()] })
  const receive = (form: string, email: string, message: string) =>
    site.quoin.inbox.receive({ form, page: "/contact/", answers: { email, message } }, QUESTIONS)
  const { id } = await receive("Contact", "zoe@example.com", "Two <b>beds</b>, please.")
  await receive("Booking", "ann@example.com", "A table for four")
  await site.signIn("editor")
  return { ...site, id }
}

test("an editor filters the inbox, reads a submission and replies", async ({ page, smtp, startSite }) => {
  smtp.refuses = false
  const { admin } = await start(startSite)
  await page.goto(`${admin}media`)
  await page.getByRole("link", { name: "Inbox 2" }).click()
  const rows = page.getByRole("list", { name: "Submissions" }).getByRole("link")
  await expect(rows).toHaveCount(2)
  await page.getByRole("combobox", { name: "Form" }).selectOption("Contact (1)")
  await expect(rows).toHaveCount(1)
  await expect(rows.getByRole("img", { name: "Unread" })).toBeVisible()
  await rows.press("Enter")
  await expect(page.getByRole("term")).toHaveText(["Your email", "How can we help?"])
  await expect(page.getByRole("definition").last()).toHaveText("Two <b>beds</b>, please.")
  await expect(page.getByRole("link", { name: "Inbox 1" })).toHaveAttribute("aria-current", "page")
  await expect(rows.getByRole("img", { name: "Unread" })).toBeHidden()

  await page.getByRole("button", { name: "Reply" }).click()
  await page.keyboard.type("We have two.")
  await page.goBack()
  await rows.click()
  await expect(page.getByRole("textbox", { name: "Message" })).toHaveValue("We have two.")
  await page.getByRole("button", { name: "Send" }).click()
  await expect(page.locator(".sent-reply")).toContainText("We have two.")
  await expect.poll(() => smtp.recipients).toEqual(["zoe@example.com"])
})

test("a mail's link opens a submission; deleting it can be undone, and a time to delete says what it takes", async ({
  page,
  startSite,
}) => {
  const { quoin, admin, id } = await start(startSite)
  await page.goto(`${admin}collections/submissions/${id}`)
  const rows = page.getByRole("list", { name: "Submissions" }).getByRole("link")
  await page.getByRole("button", { name: "Move to the trash" }).click()
  await expect(rows).toHaveCount(1)
  await page.getByRole("button", { name: "Undo" }).click()
  await expect(rows).toHaveCount(2)

  // The index that ages are read from. A key that starts so sorts before any later time.
  const age = quoin.db().updateTable("indexes").set({ value: "s2001" })
  await age.where("document_id", "=", id).where("name", "=", "updatedAt").execute()
  await page.getByRole("button", { name: "Change how long they are kept" }).click()
  await page.getByRole("combobox", { name: /^All forms/ }).selectOption("Delete after 30 days")
  await page.getByRole("button", { name: "Save" }).click()
  await page
    .getByRole("dialog", { name: "Delete 1 submission permanently?" })
    .getByRole("button", { name: "Delete permanently" })
    .click()
  await expect(rows).toHaveText([/ann@example.com/])
  await expect(page.getByRole("main")).toContainText("Submissions are deleted after 30 days.")
})

test("a reply survives Cancel and a colleague's reply, can quote, and the list says if it fails", async ({
  page,
  smtp,
  startSite,
}) => {
  smtp.refuses = true
  const { quoin, admin, id } = await start(startSite)
  await page.goto(`${admin}collections/submissions/${id}`)
  const message = page.getByRole("textbox", { name: "Message" })
  await page.getByRole("button", { name: "Reply" }).click()
  await message.fill("We have two.")
  await page.getByRole("button", { name: "Quote what they sent" }).click()
  await page.getByRole("button", { name: "Cancel" }).click()
  await page.getByRole("button", { name: "Undo" }).click()
  const text = "We have two.\n\n> Your email\n> zoe@example.com\n> \n> How can we help?\n> Two <b>beds</b>, please."
  await expect(message).toHaveValue(text)

  await quoin.inbox.reply(id, { subject: "Re", text: "We are full." })
  await page.getByRole("button", { name: "Send" }).click()
  await page.getByText("Another reply has been written meanwhile.").waitFor()
  await expect(page.locator(".sent-reply .text")).toHaveText(["We are full."])
  await page.getByRole("button", { name: "Send" }).click()
  await expect(page.locator(".sent-reply .text")).toHaveText(["We are full.", text])
  await expect(page.getByRole("list", { name: "Submissions" })).toContainText("Reply not sent")
})

test("marking all as read says how many, and Undo brings back only those", async ({ page, startSite }) => {
  const { quoin, admin, id } = await start(startSite)
  await quoin.inbox.mark({ ids: [id], unread: false })
  await page.goto(`${admin}collections/submissions`)
  await page.getByRole("button", { name: "Mark all as read" }).click()
  await page.getByText("Marked 1 submission as read, for everyone.").waitFor()
  await page.getByRole("button", { name: "Undo" }).click()
  await expect(page.locator(".is-unread")).toHaveText([/ann@example.com/])
})
