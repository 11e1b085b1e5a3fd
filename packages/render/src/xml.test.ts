import fc from "fast-check"
import { SaxesParser } from "saxes"
import { expect, test } from "vitest"
import { html, raw, xml } from "./index.ts"

/** The attributes and the text that a strict parser finds. It throws if the document is not well-formed. */
function parse(document: unknown) {
  const found = { attributes: {}, text: "" }
  const parser = new SaxesParser()
  parser.on("opentag", ({ attributes }) => Object.assign(found.attributes, attributes))
  for (const event of ["text", "cdata"] as const) parser.on(event, (text) => (found.text += text))
  parser.write(String(document)).close()
  return found
}

test("characters that XML forbids are left out, and all others stay", () => {
  expect(parse(xml`<a>${"one\vtwo\0\ufffe\ud800 😀\t\r\n\u0085"}</a>`).text).toBe("onetwo 😀\t\r\n\u0085")
})

test("any text comes back from an element, an attribute and a CDATA section, and cannot end a comment", () => {
  const text = fc.string({ unit: fc.constantFrom(..."]]>-<&\"' \t\né\v") })
  const comesBack = (a: string, b: string) => {
    const both = (a + b).replaceAll("\v", "")
    const document = xml`<?xml version="1.0"?><a b="${a}${b}" c='${[a, b]}'>${a}${b}<!--${a}${b}--><![CDATA[${a}${b}]]></a>`
    expect(parse(document)).toEqual({ attributes: { b: both, c: both }, text: both + both })
  }
  fc.assert(fc.property(text, text, comesBack))
})

test("HTML is text in XML, and XML is text in HTML", () => {
  const body = html`<p>${"A & B"}&nbsp;<br></p>`
  expect(parse(xml`<a>${body}<![CDATA[${body}]]></a>`).text).toBe(`${body}${body}`)
  expect(String(html`${xml`<a/>` as never}`)).toBe("&lt;a/&gt;")
})

test("templates nest, lists are joined, and nothing gives nothing", () => {
  const items = [xml`<b${xml` n="${1}"`} is="${false}"/>`, raw("<c/>\v"), null, false, 0]
  expect(String(xml`<${"atom:a"}>${items}</${"atom:a"}>`)).toBe('<atom:a><b n="1" is="false"/><c/>0</atom:a>')
})

test("HTML's rules for scripts and URLs do not apply", () => {
  expect(String(xml`<style once="${"a"}" href="${"data:,"}">${"<"}</style>`)).toBe(
    '<style once="a" href="data:,">&lt;</style>',
  )
})

test("text inside a tag and a forgotten await are errors", () => {
  expect(() => xml`<a ${'b="c"'}/>`).toThrow("inside a tag")
  expect(() => xml`<a>${Promise.resolve("") as never}</a>`).toThrow("Await it first")
})

test("text stays text in a CDATA section that has tags, before or behind it", () => {
  const text = "<img src=x onerror=a>]]>"
  const escaped = String(html`${text}`)
  const document = xml`<a><![CDATA[<p>${[text]}${html`<br>`}</p>]]><![CDATA[${text}]]><![CDATA[${text}<br>]]></a>`
  expect(parse(document).text).toBe(`<p>${escaped}<br></p>${text}${escaped}<br>`)
})
