import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { ROOT } from "../../scripts/workspace.js"
import { JITI, node } from "../support/processes.ts"
import { test as base, expect } from "./checks.ts"

const test = base.extend({
  /** The example as `npm run front-end` runs it, with its admin signed in. */
  example: async ({ page }, use) => {
    const env = { QUOIN_DATA: mkdtempSync(join(tmpdir(), "quoin-")), PORT: "0", CMS_PORT: "0" }
    const server = node([JITI, join(ROOT, "apps/front-end/start.ts")], env)
    const web = await server.printed(/Front end: (\S+)\n/)
    const link = await server.printed(/Sign in: +(\S+)\n/)
    await page.request.post(link)
    await use({ web, cms: new URL("/", link).href })
    await server.stop("SIGKILL")
    rmSync(env.QUOIN_DATA, { recursive: true })
  },
})

test("the example front end shows the site, previews a draft in the admin, and hears when it is published", async ({
  page,
  example: { web, cms },
}) => {
  test.slow()
  const heading = page.getByRole("heading", { level: 1 })
  await page.goto(web)
  await expect(page.getByRole("navigation").getByRole("link")).toHaveText(["Welcome", "Visit us", "Notes"])
  await page.getByRole("link", { name: "Notes" }).click()
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["A second oven", "Rye on Mondays"])
  await page.getByRole("link", { name: "Rye on Mondays" }).click()
  await expect(heading).toHaveText("Rye on Mondays")
  expect((await page.goto(`${web}none/`)).status()).toBe(404)
  expect(await (await page.request.get(`${web}sitemap.xml`)).text()).toContain(`<loc>${web}visit-us/</loc>`)
  await page.goto(`${web}contact.html`)
  await expect(page).toHaveURL(`${web}visit-us/`)
  await page.getByText("Can I order ahead?").click()
  await expect(page.getByText("until noon")).toBeVisible()

  // From the front end's origin, with a header that needs a preflight.
  const { id, status } = await page.evaluate(async (url) => {
    const first = await fetch(url)
    const again = await fetch(url, { headers: { "If-None-Match": first.headers.get("etag") } })
    return { id: (await first.json()).id, status: again.status }
  }, `${cms}_api/pages/visit-us/`)
  expect(status).toBe(304)

  await page.goto(`${cms}admin/pages/${id}`)
  await expect(page.getByRole("link", { name: "View the live page" })).toHaveAttribute("href", `${web}visit-us/`)
  await page.getByRole("button", { name: "Preview" }).click()
  const preview = page.frameLocator("quoin-front-end iframe")
  await expect(preview.getByText("This is a draft.")).toBeVisible()
  await page.getByText("from six until").click()
  await page.keyboard.press("End")
  await page.keyboard.type(" Closed on Sundays.")
  await expect(preview.getByText("Closed on Sundays.")).toBeVisible({ timeout: 20_000 })

  const live = async () => (await page.request.get(`${web}visit-us/`)).text()
  expect(await live()).not.toContain("Closed on Sundays.")
  expect((await page.request.post(`${web}webhook`, { data: { data: { all: true } } })).status()).toBe(401)
  await page.getByRole("button", { name: "Publish", exact: true }).click()
  await expect.poll(live, { timeout: 20_000 }).toContain("Closed on Sundays.")
})
