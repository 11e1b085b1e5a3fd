import { formBuilder } from "@quoin/forms/builder"
import * as stock from "@quoin/plugins"
import { describe, expect, test } from "vitest"
import { markedTexts, messageTemplates } from "../../../test/support/texts.ts"
import { compileSchema } from "./compile.ts"
import { QuoinError, translatableOf } from "./errors.ts"
import { humanize } from "./forms.ts"
import { type Message, msg, term } from "./i18n.ts"
import { createModel } from "./model.ts"
import { violationsOf } from "./placement.ts"
import { createBlock, definePlugin } from "./plugin.ts"
import { stockWords, Translator } from "./words.ts"

const placeholdersOf = (text: string) => [...text.matchAll(/\{\^?(\d)\}/g)].map(([, index]) => index).sort()

describe.each(["de", "fr"])("in %s", async (language) => {
  const words = await stockWords(language)
  const { message } = new Translator(language, words)

  test("every text of the interface has a translation", () => {
    expect(markedTexts().length).toBeGreaterThan(400)
    expect(markedTexts().filter((text) => !Object.hasOwn(words, text))).toEqual([])
  })

  test("so has every template of a message, with the same placeholders", () => {
    const templates = messageTemplates()
    const translationOf = (template: string) => words[template] ?? words[template.replace(/\.$/, "")]
    expect(templates).toContain("Enter at most {0} characters")
    expect(templates.filter((template) => !translationOf(template))).toEqual([])
    for (const template of templates) {
      expect(placeholdersOf(translationOf(template)), template).toEqual(placeholdersOf(template))
    }
  })

  test("so has all that the stock plugins show", () => {
    const plugins = Object.entries(stock).map(([name, make]) =>
      make(name === "snippet" ? { a: { title: "Text" } } : undefined),
    )
    const texts = [...plugins, ...formBuilder().provides.plugins].flatMap(
      ({ title, description, group, keywords = [], schema }) => [
        ...[title, description, group, ...keywords],
        ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
          field.title ?? humanize(name),
          field.description,
        ]),
      ],
    )
    expect(texts.filter((text) => text && !Object.hasOwn(words, text))).toEqual([])
  })

  test.each([
    [{ type: "number" }, "1,234"],
    [{ type: "integer", minimum: 2, multipleOf: 2 }, 1.5],
    [{ maximum: 1, exclusiveMaximum: 1, exclusiveMinimum: 3 }, 2],
    [{ minLength: 2, maxLength: 0, pattern: "^a" }, "b"],
    [{ minItems: 3, maxItems: 1, uniqueItems: true, contains: { const: 2 } }, [1, 1]],
    [{ minProperties: 2, maxProperties: 0, additionalProperties: false }, { a: 1 }],
    [{ required: ["title", "image", "link"], properties: { image: { format: "image" }, link: { type: "array" } } }, {}],
    [{ enum: [1, 2] }, 3],
    [{ const: true }, false],
    ...["email", "uri", "link", "color", "date", "time", "date-time", "uuid"].map((format) => [
      { format },
      format === "link" ? "javascript:x" : "no such",
    ]),
  ])("and what is wrong with %j in %j", (schema, value) => {
    const problems = compileSchema(schema)(value)
    expect(problems).not.toEqual([])
    for (const { detail, i18n } of problems)
      expect(message(i18n ?? detail)).not.toMatch(/\b(Enter|Choose|Add|the|is|or|at|characters?|items?|fields?)\b/)
  })
})

describe("a message", async () => {
  const words = await stockWords("de")
  const german = (message: string | Message, own = {}) => new Translator("de", { ...words, ...own }).message(message)
  const firstProblem = (schema, value) => compileSchema(schema)(value)[0].i18n

  test("is translated by its template", () => {
    expect(german(firstProblem({ maxLength: 5 }, "too long"))).toBe("Bitte höchstens 5 Zeichen eingeben")
  })

  test("is looked up as it is if it is a string, with or without a full stop", () => {
    expect(german("Tick this box")).toBe("Bitte dieses Kästchen ankreuzen")
    expect(german("Tick this box.")).toBe("Bitte dieses Kästchen ankreuzen.")
    expect(german("Enter at most 5 characters")).toBe("Enter at most 5 characters")
    expect(german("constructor")).toBe("constructor")
  })

  test("has the names from the site's code translated", () => {
    const text = definePlugin({ type: "text" })
    const model = createModel([text], [{ key: "side", title: "Sidebar", max: 1 }])
    const [violation] = violationsOf(model, { side: [createBlock(text), createBlock(text)] })
    expect(german(violation.i18n, { Sidebar: "Randspalte" })).toBe("„Randspalte“ fasst höchstens 1 Block")
    const choice = firstProblem({ enum: ["Yes", "Perhaps"] }, "")
    expect(german(choice)).toBe("Bitte eines davon wählen: Ja, Perhaps")
  })

  test("finds the title of a field although the English sentence lowers its capital", () => {
    const missing = firstProblem({ required: ["walkingTime"] }, {})
    expect(german(missing, { "Walking time": "Gehzeit" })).toBe("Bitte ausfüllen: Gehzeit")
    expect(german(missing)).toBe("Bitte ausfüllen: Walking time")
  })

  test("prefers a translation of the finished sentence", () => {
    expect(german(firstProblem({ required: ["title"] }, {}))).toBe("Bitte einen Titel eingeben")
  })

  test.each(["Delete", "{0}", "$&"])("leaves a user's text %j as it is", (title) => {
    expect(german(msg`There is no field “${title}”`)).toBe(`Es gibt kein Feld „${title}“`)
  })

  test("stays wholly English if its template, or that of a sentence within it, has no translation", () => {
    expect(german(msg`Nobody may ${term("Delete")} ${1.5}`)).toBe("Nobody may Delete 1.5")
    expect(german(msg`This must be ${msg`below ${3}`}`)).toBe("This must be below 3")
  })

  test("writes numbers in the language, neither grouped nor rounded", () => {
    expect(german(msg`Enter ${2030} or more`)).toBe("Bitte 2030 oder mehr eingeben")
    expect(german(msg`Enter ${0.00025} or more`)).toBe("Bitte 0,00025 oder mehr eingeben")
  })

  test("comes with any error that carries one", () => {
    const i18n = msg`There is no field “${"a"}”`
    expect(translatableOf(new QuoinError(i18n))).toEqual(i18n)
    expect(translatableOf(Object.assign(new Error("English"), { i18n }))).toEqual(i18n)
    expect(translatableOf(Object.assign(new Error("English"), { i18n: "a.key" }))).toEqual(term("English"))
  })

  test("may be translated by a site's words as a sentence and an amount", () => {
    const own = { "Enter at most {0}": "Nur {0}, bitte", "“{0}” needs at least {1}": "{1} oder mehr in {0}" }
    expect(german(msg`Enter at most ${5} characters`, own)).toBe("Nur 5 Zeichen, bitte")
    expect(german(msg`“${term("Text")}” needs at least ${2} blocks`, own)).toBe("2 Blöcke oder mehr in Text")
  })
})

test("a text of the interface has its numbers grouped, and its values put in once", async () => {
  const { t } = new Translator("de", await stockWords("de"))
  expect(t`${12_000} blocks`).toBe("12.000 Blöcke")
  expect(t`Unknown ${"{0}"}`).toBe("Unknown {0}")
})
