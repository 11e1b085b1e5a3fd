import { expect, test } from "vitest"
import { startSite, text } from "../../../../test/support/site.ts"

test("HTML that is sent to the API keeps the targets that other blocks link to", async () => {
  const { publish, visit } = await startSite()
  const main = [
    { type: "toc" },
    text('<a href="#cv">Career</a>'),
    { type: "button", data: { label: "Prices", url: "#fees" } },
    text('<a id="cv" name="cv"></a><strong>Career</strong><h2 id="fees">Prices</h2><p id="unused">None</p>'),
  ]
  await publish({ title: "Profile", content: { main } })
  const page = await (await visit("/profile/")).text()
  expect(page).toContain('<p><span id="cv"></span><strong>Career</strong></p><h2 id="fees">Prices</h2><p>None</p>')
  expect(page).toContain('<li><a href="#fees">Prices</a></li>')
})
