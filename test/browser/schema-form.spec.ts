// biome-ignore-all lint/suspicious/noThenProperty: a keyword of JSON Schema
import AxeBuilder from "@axe-core/playwright"
import { hasCorpus } from "../support/corpus.ts"
import { formSchemas, suiteGroups } from "../support/suite.ts"
import { test as base, control, expect, expectValue, held } from "./controls.ts"
import { drag, press, type } from "./gestures.ts"

const test = base.extend({
  form: ({ show }, use) =>
    use((properties, value = {}, more = {}) =>
      show("quoin-schema-form", { schema: { type: "object", properties, ...more }, value }),
    ),
})
const string = (more = {}) => ({ type: "string", ...more })
const box = (page, name: string) => page.getByRole("textbox", { name, exact: true })
const button = (page, name: string | RegExp) => page.getByRole("button", { name })

test("addresses and colours are tidied, at once in the value and on leaving in the box", async ({ page, form }) => {
  await form({ mail: string({ format: "email" }), site: string({ format: "uri" }), tint: string({ format: "color" }) })
  await box(page, "Mail").fill(" me@example.com ")
  await box(page, "Site").fill(" example.com ")
  await box(page, "Tint").fill("ff0000")
  await expectValue(page, { mail: "me@example.com", site: "https://example.com", tint: "#ff0000" })
  await expect(box(page, "Site")).toHaveValue("https://example.com")
  await page.getByLabel("Pick a colour").fill("#00ff00")
  await expect(box(page, "Tint")).toHaveValue("#00ff00")
})

test.describe("in Zurich, in German", () => {
  test.use({ locale: "de-DE", timezoneId: "Europe/Zurich" })

  test("numbers are read and shown the local way, and an ambiguous one gets a message", async ({ page, form }) => {
    await form({ price: { type: "number" }, weight: { type: "number" } }, { weight: 0.25 })
    await expect(box(page, "Weight")).toHaveValue("0,25")
    await box(page, "Price").pressSequentially("1.234,50")
    await expectValue(page, { price: 1234.5, weight: 0.25 })
    await box(page, "Weight").fill("1.234")
    await press(page, "Tab")
    await expect(box(page, "Weight")).toHaveAccessibleDescription(
      "Write 1234 if you mean thousands, or 1.2340 if you mean a fraction",
    )
  })

  test("a date-time shows the zone and stores the instant; a time keeps its offset", async ({ page, form }) => {
    const properties = {
      start: string({ format: "date-time" }),
      day: string({ format: "date" }),
      at: string({ format: "time" }),
    }
    await form(properties, { start: "2030-01-15T08:00:00Z", at: "07:00:00-05:00" })
    await expect(page.getByLabel("Start")).toHaveValue("2030-01-15T09:00")
    await expect(page.getByLabel("Start")).toHaveAccessibleDescription("Europe/Zurich")
    await page.getByLabel("Start").fill("2030-07-01T09:30")
    await page.getByLabel("Day").fill("2030-02-28")
    await page.getByLabel("At", { exact: true }).fill("08:15")
    await expectValue(page, { start: "2030-07-01T07:30:00Z", day: "2030-02-28", at: "08:15:00-05:00" })
  })
})

test("a field complains after it is left, and stops as soon as it is right", async ({ page, form }) => {
  await form({ code: string({ minLength: 3, description: "From the letter." }), other: string() })
  await box(page, "Code").pressSequentially("a")
  await expect(control(page)).toHaveJSProperty("validationMessage", "Enter at least 3 characters")
  await expect(box(page, "Code")).toHaveAccessibleDescription("From the letter.")
  await press(page, "Tab")
  await expect(box(page, "Code")).toHaveAccessibleDescription("Enter at least 3 characters From the letter.")
  await box(page, "Code").fill("abc")
  await expect(box(page, "Code")).toHaveAttribute("aria-invalid", "false")
})

test("enumerations are selects, radio buttons or several ticks, by their titles", async ({ page, form }) => {
  const sizes = {
    oneOf: [
      { const: 1, title: "Small" },
      { const: 2, title: "Large" },
    ],
  }
  await form({
    size: sizes,
    cup: { ...sizes, ui: { control: "radio" } },
    all: { type: "array", uniqueItems: true, items: sizes },
  })
  await page.getByLabel("Size").selectOption("Large")
  await page.getByRole("radio", { name: "Small" }).check()
  for (const name of ["Large", "Small", "Large"]) await page.getByRole("checkbox", { name }).click()
  await expectValue(page, { size: 2, cup: 1, all: [1] })
})

test("a nullable field holds null while it is empty, and a read-only one cannot be changed", async ({ page, form }) => {
  const properties = {
    note: { type: ["string", "null"] },
    sure: { anyOf: [{ type: "boolean" }, { type: "null" }] },
    id: string({ readOnly: true }),
  }
  await form(properties, { note: "a", sure: null, id: "7" }, { required: ["note", "sure"] })
  await box(page, "Note").clear()
  await page.getByLabel("Sure").selectOption("No")
  await expectValue(page, { note: null, sure: false, id: "7" })
  await expect(box(page, "Id")).not.toBeEditable()
})

test("a list is added to, reordered by keyboard and by dragging, and removed from", async ({ page, form }) => {
  const items = { type: "object", properties: { name: string(), count: { type: "integer", default: 1 } } }
  await form({ things: { type: "array", maxItems: 3, items, ui: { itemLabel: "{count} × {name}" } } })
  for (const name of "abc") {
    await button(page, "Add to Things").click()
    await page.keyboard.type(name)
  }
  await expect(button(page, "Add to Things")).toHaveCount(0)
  const names = async () => (await held(page)).things.map(({ name }) => name).join("")
  await button(page, /^Move 1 × a/).press("ArrowDown")
  await press(page, "Alt+ArrowDown")
  expect(await names()).toBe("bca")
  await expect(button(page, "Move 1 × a, 3 of 3")).toBeFocused()
  await drag(button(page, /^Move 1 × a/), button(page, /^Move 1 × b/))
  expect(await names()).toBe("abc")
  await button(page, "Remove 1 × b").click()
  await expectValue(page, {
    things: [
      { name: "a", count: 1 },
      { name: "c", count: 1 },
    ],
  })
  await expect(box(page, "Name").last()).toHaveValue("c")
})

test("a tuple has fixed items, in the spelling of draft-07 too", async ({ page, form }) => {
  await form({
    pair: {
      type: "array",
      items: [string({ title: "Word" }), { type: "number", title: "Rank" }],
      additionalItems: false,
    },
  })
  await box(page, "Rank").fill("2")
  await expectValue(page, { pair: ["", 2] })
  await expect(button(page, /Add|Move|Remove/)).toHaveCount(0)
})

test("a map takes any names, keeps their order, and refuses one twice", async ({ page, form }) => {
  await form({ prices: { type: "object", additionalProperties: { type: "number" } } }, { prices: { tea: 3, soup: 8 } })
  await button(page, "Add an entry").click()
  await type(page, "cake\t5")
  await box(page, "Name of entry 1").fill("soup")
  await press(page, "Tab")
  await expect(page.getByRole("alert")).toHaveText("There is already an entry “soup”")
  await box(page, "Name of entry 1").fill("constructor")
  await button(page, "Remove soup").click()
  expect(await control(page).evaluate(({ value }) => JSON.stringify(value))).toBe(
    '{"prices":{"constructor":3,"cake":5}}',
  )
})

test("a schema that contains itself grows on request, and allOf merges", async ({ page, form }) => {
  const step = {
    allOf: [{ properties: { name: string() } }, { type: "object", properties: { next: { $ref: "#/$defs/step" } } }],
  }
  await form({ first: { $ref: "#/$defs/step" } }, {}, { $defs: { step } })
  await box(page, "Name").fill("a")
  await button(page, "Add Next").click()
  await page.keyboard.type("b")
  await expectValue(page, { first: { name: "a", next: { name: "b" } } })
  await button(page, "Clear Next").click()
  await expectValue(page, { first: { name: "a" } })
})

test("a chooser switches between shapes, carries shared fields over, and forgets nothing", async ({ page, form }) => {
  const shape = (kind, own) => ({
    type: "object",
    required: ["kind"],
    properties: { kind: { const: kind }, name: string(), [own]: { type: "number" } },
  })
  await form({
    shape: { oneOf: [shape("circle", "radius"), shape("square", "side")] },
    size: { type: ["number", "string"] },
  })
  const kind = page.getByLabel("Kind of Shape")
  await kind.selectOption("Circle")
  await box(page, "Name").fill("a")
  await box(page, "Radius").fill("2")
  await kind.selectOption("Square")
  await expectValue(page, { shape: { kind: "square", name: "a" } })
  await kind.selectOption("Circle")
  await page.getByLabel("Kind of Size").selectOption("Number")
  await box(page, "Size").pressSequentially("-1,5")
  await expectValue(page, { shape: { kind: "circle", name: "a", radius: 2 }, size: -1.5 })
})

test("conditions and dependencies show fields, require them, and keep what was typed", async ({ page, form }) => {
  await form(
    { company: { type: "boolean" }, card: string(), pet: { enum: ["cat", "dog"] } },
    {},
    {
      if: { required: ["company"], properties: { company: { const: true } } },
      then: { required: ["vat"], properties: { vat: string() } },
      else: { properties: { birthday: string() } },
      dependencies: {
        card: { properties: { expiry: string() } },
        pet: {
          oneOf: [
            { properties: { pet: { enum: ["cat"] } } },
            { properties: { pet: { enum: ["dog"] }, walks: { type: "integer" } } },
          ],
        },
      },
    },
  )
  await box(page, "Birthday").fill("May")
  await page.getByLabel("Company").check()
  await box(page, "Card").pressSequentially("41")
  await page.getByLabel("Pet").selectOption("dog")
  await expect(page.locator("label")).toHaveText(["Company", "Card", "Pet", "Vat", "Expiry", "Walks"])
  await expect(box(page, "Vat")).toHaveAttribute("aria-required", "true")
  await page.getByLabel("Pet").selectOption("cat")
  await expect(box(page, "Walks")).toHaveCount(0)
  await expectValue(page, { birthday: "May", company: true, card: "41", pet: "cat" })
})

test("what has no control, or does not fit its own, gets a checked box of JSON", async ({ page, form }) => {
  await form(
    { any: {}, list: { type: "array", items: string() } },
    { list: "text", old: 1 },
    { additionalProperties: false },
  )
  await expect(box(page, "List")).toHaveValue('"text"')
  await box(page, "Any").fill('{"a": [1]}')
  await box(page, "Any").fill('{"a": [1')
  await press(page, "Tab")
  await expect(box(page, "Any")).toHaveAccessibleDescription(/not valid JSON/)
  await expect(control(page)).toHaveJSProperty("validity.valid", false)
  await button(page, "Remove Old").click()
  await expectValue(page, { any: { a: [1] }, list: "text" })
})

test("a link is a page that is searched for, or an address; a reference is picked", async ({ page, form }) => {
  await form({ link: string({ format: "link" }), see: string({ format: "reference" }) }, { see: "gone" })
  const link = page.getByRole("combobox", { name: "Link" })
  await link.fill("+41 44 123 45 67")
  await expectValue(page, { link: "tel:+41441234567", see: "gone" })
  await link.fill("cont")
  await page.getByRole("option", { name: "Contact /contact/" }).click()
  await button(page, "Remove This no longer exists, or you may not see it").click()
  await page.keyboard.type("abo")
  await expect(page.getByRole("option")).toHaveCount(1)
  await press(page, "Enter")
  await expectValue(page, { link: "page:p2", see: "p1" })
})

test("layout hints make groups and columns, and axe finds nothing in a form with everything", async ({
  page,
  form,
}) => {
  const half = { ui: { group: "Address", width: 1 / 2 } }
  const item = { type: "object", properties: { a: string({ format: "date-time" }), b: { type: "boolean" } } }
  await form(
    {
      zip: string(half),
      list: { type: "array", items: item },
      town: string(half),
      words: { type: "array", items: string() },
      map: { type: "object", additionalProperties: string({ format: "color" }) },
      kind: { anyOf: [string({ format: "link" }), item] },
      one: { enum: [1, 2], ui: { control: "radio" } },
    },
    { list: [{}], words: ["a"], map: { a: "red" }, kind: "/a" },
  )
  const [zip, town] = await Promise.all(
    ["Zip", "Town"].map((name) => box(page.getByRole("group", { name: "Address" }), name).boundingBox()),
  )
  expect([town.y, town.x > zip.x]).toEqual([zip.y, true])
  expect((await new AxeBuilder({ page }).include("#here").analyze()).violations).toEqual([])
})

test.describe("real schemas", () => {
  test.skip(!hasCorpus, "needs the corpus")

  test("showing a value never changes it, for every valid instance of the test suite", async ({ page, show }) => {
    await show("div", {})
    const cases = suiteGroups().flatMap(({ schema, description, tests }) =>
      tests.filter(({ valid }) => valid).map(({ data }) => ({ schema, description, data })),
    )
    expect(cases.length).toBeGreaterThan(800)
    const faults = await page.evaluate(async (json) => {
      const faults = []
      for (const { schema, description, data } of JSON.parse(json)) {
        const before = JSON.stringify(data)
        const form = Object.assign(document.createElement("quoin-schema-form"), { schema, value: data, problems: [] })
        form.addEventListener("input", () => faults.push(`${description}: input`))
        document.getElementById("here").replaceChildren(form)
        for (const control of form.querySelectorAll("input, select, textarea, button")) control.focus()
        document.activeElement.blur()
        await form.updateComplete
        if (JSON.stringify(form.value) !== before) faults.push(`${description}: changed`)
        if (form.querySelector("[role=alert]")) faults.push(`${description}: ${form.textContent}`)
        if (!form.querySelector("input, select, textarea, button")) faults.push(`${description}: blank for ${before}`)
      }
      return faults
    }, JSON.stringify(cases))
    expect(faults).toEqual([])
  })

  for (const { name, schema } of formSchemas()) {
    test(`${name} can be filled in`, async ({ page, show }) => {
      await show("quoin-schema-form", { schema, value: {} })
      // A round of additions, and a second for the lists within the new items.
      for (const round of [0, 1]) {
        for (const id of await button(page, /^Add to/).evaluateAll((all) => all.map(({ id }) => id))) {
          const add = page.locator(`[id="${id}"]`)
          if ((await add.count()) && (!round || !(await add.locator("../..").locator(".q-movable").count())))
            await add.click()
        }
      }
      const SAMPLES = { date: "2030-01-02", "datetime-local": "2030-01-02T03:04" }
      for (const input of await control(page).locator("[data-control]").all()) {
        const type = await input.evaluate((element) => element.type)
        if (type === "select-one") await input.selectOption({ index: (await input.locator("option").count()) - 1 })
        else if (/checkbox|radio/.test(type)) await input.check()
        else {
          // As someone would: try a value, read the complaint, try another.
          for (const sample of SAMPLES[type] ? [SAMPLES[type]] : ["Some long text", "50", "3", "#123456"]) {
            await input.fill(sample)
            await input.blur()
            if ((await input.getAttribute("aria-invalid")) === "false") break
          }
        }
      }
      // Lists that ask for several items get them.
      for (let n = 0; n < 6 && (await page.getByText(/^Add at least/).count()); n++) {
        await page
          .getByText(/^Add at least/)
          .first()
          .locator("../..")
          .getByRole("button", { name: /^Add to/ })
          .last()
          .click()
      }
      await expect(control(page)).toHaveJSProperty("validationMessage", "")
      await expect(page.getByRole("alert")).toHaveCount(0)
      expect(Object.keys(await held(page))).toEqual(expect.arrayContaining(Object.keys(schema.properties)))
    })
  }
})
