import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createQuoin, html } from "quoin"
import { expect, test } from "./checks.ts"

const siteWith = (field: string, versioning = {}) => ({
  plugins: [],
  pageTypes: [{ key: "standard", regions: [], template: () => html`` }],
  collections: [
    { name: "goods", schema: { type: "object", properties: { [field]: { type: "string" } } }, ...versioning },
  ],
})

test("an editor that was open during a deployment has its save migrated, and then asks to be reloaded", async ({
  page,
}) => {
  const data = mkdtempSync(join(tmpdir(), "quoin-"))
  let quoin = await createQuoin(siteWith("maker"), { data })
  try {
    const url = await quoin.listen({ port: 0 })
    const { id } = await quoin.collection("goods").create({ title: "Tea", fields: { maker: "Ada" } })
    const { email } = await quoin.users.add("admin@example.com", "admin")
    await page.request.post(await quoin.users.signInLink(email))
    await page.goto(`${url}admin/collections/goods/${id}`)
    await expect(page.getByLabel("Maker")).toHaveValue("Ada")

    // The save must be the first to reach the new server. An editor that has read the migrated entry saves nothing.
    await page.route("**/admin/api/**", (route) =>
      route.request().method() === "GET" ? route.abort() : route.continue(),
    )
    await quoin.close()
    const migrations = { 2: ({ maker }) => ({ brand: `${maker} Ltd` }) }
    quoin = await createQuoin(siteWith("brand", { version: 2, migrations }), { data })
    await quoin.listen({ port: Number(new URL(url).port) })
    const stored = async () => (await quoin.collection("goods").get(id)).fields
    await page.getByLabel("Maker").fill("Bob")
    await page.keyboard.press("ControlOrMeta+s")
    await expect.poll(stored).toEqual({ brand: "Bob Ltd" })
    await page.unrouteAll()
    await page.getByRole("textbox", { name: "Title" }).fill("Green tea")
    await page.getByLabel("Maker").fill("Bobby")
    await expect(page.getByText("The site has been updated. Reload this page").first()).toBeVisible()
    expect(await stored()).toEqual({ brand: "Bob Ltd" })

    page.on("dialog", (dialog) => dialog.accept())
    await page.reload()
    await page.getByRole("button", { name: "Bring them back" }).click()
    await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue("Green tea")
    await expect(page.getByLabel("Brand")).toHaveValue("Bob Ltd")
    await page.getByLabel("Brand").fill("Eve")
    await expect.poll(stored).toEqual({ brand: "Eve" })
  } finally {
    await page.close()
    await quoin.close()
    rmSync(data, { recursive: true })
  }
})
