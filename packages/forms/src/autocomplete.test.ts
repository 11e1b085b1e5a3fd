import { expect, test } from "vitest"
import { Form, FormRenderer } from "./index.ts"

test.each([
  ["from", { format: "email" }, "email"],
  ["number", { format: "tel" }, "tel"],
  ["firstName", {}, "given-name"],
  ["prénom", {}, "given-name"],
  ["address", { format: "multiline" }, "street-address"],
  ["country", { enum: ["CH"] }, "country-name"],
  ["friend", { format: "email", ui: { autocomplete: "off" } }, "off"],
  ["name2", {}, undefined],
  ["name", { format: "hidden" }, undefined],
  ["constructor", {}, undefined],
])("the field %s with %j is filled in with %s", (key, schema, token) => {
  const form = new Form({ type: "object", properties: { [key]: { type: "string", ...schema } } })
  expect(/autocomplete="(.*?)"/.exec(String(new FormRenderer().fields(form)))?.[1]).toBe(token)
})
