import { msg } from "@quoin/core"
import { html } from "@quoin/render"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { Form, FormRenderer } from "./index.ts"

const schema = Type.Object({
  email: Type.String({ format: "email", description: "We write back." }),
  nights: Type.Optional(Type.Number({ minimum: 1 })),
  room: Type.Optional(Type.Enum([1, 2], { default: 2 })),
  meals: Type.Optional(Type.Array(Type.Enum(["lunch", "supper"]))),
  dog: Type.Boolean(),
  note: Type.Optional(Type.String({ format: "multiline" })),
  source: Type.Optional(Type.String({ format: "hidden" })),
})
const forms = new FormRenderer()
const names = (markup) => [...new Set([...String(markup).matchAll(/name="(.*?)"/g)].map(([, name]) => name))].join(" ")

test("what is posted is coerced and tidied, and anything else in it is ignored", () => {
  const posted = {
    email: " Ada <ada@example.com> ",
    nights: "1,5",
    room: "1",
    meals: "lunch",
    note: "a\r\nb",
    source: "",
    admin: "1",
  }
  expect(new Form(schema).bind(posted).value).toEqual({
    email: "ada@example.com",
    nights: 1.5,
    room: 1,
    meals: ["lunch"],
    dog: false,
    note: "a\nb",
  })
  expect(new Form(schema, { language: "de" }).bind({ ...posted, nights: "1,500", dog: "true" }).value).toMatchObject({
    nights: 1.5,
    dog: true,
  })
})

test("an invalid form is shown again with what was typed, and its labels, help and errors are tied to their controls", () => {
  const form = new Form(schema).bind({
    email: '"><script>',
    nights: "many",
    room: "1",
    meals: ["supper"],
    note: "\n</textarea>",
  })
  expect(form.value).toBeUndefined()
  expect(String(forms.field(form, "email"))).toBe(
    '<div class="field required invalid"><label for="field-email">Email</label>' +
      '<input type="email" id="field-email" name="email" required aria-describedby="field-email-help field-email-errors" aria-invalid="true" autocomplete="email" value="&quot;&gt;&lt;script&gt;">' +
      '<p class="help" id="field-email-help">We write back.</p><p class="error" id="field-email-errors">Enter an email address, such as name@example.com</p></div>',
  )
  const all = String(forms.fields(form))
  for (const kept of [
    'value="many"',
    'value="1" selected',
    'value="supper" checked',
    "<legend>Meals",
    ">\n\n&lt;/textarea&gt;<",
  ])
    expect(all).toContain(kept)
})

test("all, chosen, all but some, plain and hidden fields", () => {
  const form = new Form(schema, { initial: { source: "flyer" } })
  expect(names(forms.fields(form))).toBe("email nights room meals dog note source")
  expect(names(forms.fields(form, { only: ["dog", "email"] }))).toBe("dog email")
  expect(names(forms.fields(form, { except: ["meals", "source", "note"] }))).toBe("email nights room dog")
  expect(String(forms.hidden(form))).toBe('<input type="hidden" id="field-source" name="source" value="flyer">')
  expect(String(forms.plain(form, "room"))).toMatch(/^<select.*value="2" selected.*<\/select>$/)
  expect(() => forms.fields(form, { except: ["mail"] })).toThrow('no field "mail". It has: email')
  expect(() => new Form({ properties: { address: { type: "object" } } })).toThrow('"address" is a group')
})

test("one summary covers several forms, and links to each control", () => {
  const [a, b] = ["a", "b"].map((prefix) => new Form(schema, { prefix }).bind({ "a-email": "a@example.com" }))
  expect(String(forms.errors(a))).toBe("")
  expect(String(forms.errors(a.withError("We are full"), b))).toContain(
    '<li>We are full</li><li><a href="#field-b-email">Email: Enter an email</a></li>',
  )
  expect(a.withError("Taken", "email").value).toBeUndefined()
})

test("each wrapper can be replaced, and new ones added", () => {
  const own = new FormRenderer({
    fields: { field: ({ label }) => html`[${label}]`, loud: ({ label }) => html`${label}!` },
    list: (items) => html`<ul>${items}</ul>`,
    errors: (_, errors) => html`${errors.length} wrong`,
    submit: (label) => html`<b>${label}</b>`,
  })
  const form = new Form({ required: ["a"], properties: { a: {}, b: { ui: { wrapper: "loud" } } } }).bind({})
  expect(`${own.errors(form)}${own.fields(form)}${own.field(form, "a", "loud")}${own.submit("Go")}`).toBe(
    "1 wrong<ul>[A]B!</ul>A!<b>Go</b>",
  )
})

test.each([
  ["the template", { "Enter {0} or more": "Mindestens {0}" }, "Mindestens 1,5"],
  ["the finished sentence", { "Enter 1.5 or more": "Anderthalb oder mehr" }, "Anderthalb oder mehr"],
  ["neither", {}, "Enter 1.5 or more"],
])("a message with values goes through a translate function that knows %s", (_, words, expected) => {
  const translate = (english) => words[english] ?? english
  const form = new Form({ properties: { hours: { type: "number", minimum: 1.5 } } }, { language: "de", translate })
  expect(form.bind({ hours: "1" }).fields.get("hours").errors).toEqual([expected])
  expect(form.withError(msg`Enter ${1.5} or more`).errors).toEqual([expected])
})
