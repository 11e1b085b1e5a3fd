import { createDocument } from "@mixmark-io/domino"
import fc from "fast-check"
import { expect, test } from "vitest"
import { Html, html, raw } from "./index.ts"

const x = "a onmouseover=alert(1)"
const url = "javascript:alert(1)"
class RichText extends Html {}

test.each([
  [() => html`<a${html` title=${x}`}>`, 'attribute "title" has a value without quotes'],
  [() => html`<a${[html``, html`${html` title=${x}`}`]}>`, "without quotes"],
  [() => html`<a b=c${` ${x}`}>`, "inside a tag"],
  [() => html`<a ${html`${x}`}>`, "inside a tag"],
  [() => html`<a${html` onclick="go('${x}')"`}>`, "event handler"],
  [() => html`<a onclick="${html`go('${x}')`}">`, "event handler"],
  [() => html`<a ${"onclick"}="${x}">`, "event handler"],
  [() => html`<a on${"click"} = '${x}'>`, "event handler"],
  [() => html`<a ${raw('onclick="')}${x}">`, "event handler"],
  [() => html`<iframe srcdoc="${html`<p>${x}</p>`}">`, "inside a script"],
  [() => html`<script>${html`go(${x})`}</script>`, "inside a script"],
  [() => html`<STYLE media="a>b">${[html`${html`${x}`}`]}</STYLE>`, "inside a script"],
  [() => html`<script></script><script>${x}</script>`, "inside a script"],
  [() => html`<${"script"}>${x}</script>`, "names the element <script>"],
  [() => html`${html`<script>`}${x}${html`</script>`}`, "inside a script"],
  [() => html`<!-- ${html`--><script>`}${x}`, "inside a script"],
  [() => html`<script>go("${new RichText("<p>x</p>")}")</script>`, "inside a script"],
  [() => html`<a href="javascript:go('${x}')">`, "URL that holds a script"],
  [() => html`<a href=" JAVA\tscript:${html`go('${x}')`}">`, "URL that holds a script"],
  [() => html`<a href="${html`javascript:go('${x}')`}">`, "URL that holds a script"],
  [() => html`<a href="${raw("javascript:")}${x}">`, "URL that holds a script"],
  [() => html`<a href="${"javascript"}:${x}">`, "URL that holds a script"],
  [() => html`<iframe src="data:text/html,${x}">`, "URL that holds a script"],
])("text is refused wherever its template ends up: %s", (write, cause) => {
  expect(write).toThrow(cause)
})

test.each([
  [() => html`<a href="${""}${url}">`, '<a href="#">'],
  [() => html`<a href="${null}${" "}${[undefined, url]}">`, '<a href=" #">'],
  [() => html`<a href="${"java"}${"script:alert(1)"}">`, '<a href="java#">'],
  [() => html`<a href="${["da", "ta:text/plain,x"]}">`, '<a href="da#">'],
  [() => html`<a href="data:${"text/html,x"}">`, '<a href="data:#">'],
  [() => html`<a href="${html`${url}`}">`, '<a href="#">'],
  [() => html`<a href="${html``}${html`${html`${url}`}?a="b"`}">`, '<a href="#?a=&quot;b&quot;">'],
  [() => html`<a href="${new RichText(url)}">`, '<a href="#">'],
  [() => html`<a${html` href="${""}${url}"`}>`, '<a href="#">'],
  [() => html`<a ${"href"}="${url}"><a/xlink:href="${url}">`, '<a href="#"><a/xlink:href="#">'],
  [() => html`${html`<a href="`}${url}${html`">`}${url}`, `<a href="#">${url}`],
  [() => html`<a${raw(String(html` href="${url}"`))}>`, '<a href="#">'],
  [() => html`<a${html` title="${html`"`}"`}>`, '<a title="&quot;">'],
])("a URL is defused however it is put together: %s", (write, markup) => {
  expect(String(write())).toBe(markup)
})

test.each([
  [() => html`<td${html` colspan=${2}`}${html` title="${"<"}"`}>`, '<td colspan=2 title="&lt;">'],
  [() => html`<td${html` colspan=${2}`}${false}${" hidden"}>`, "<td colspan=2 hidden>"],
  [() => html`<a${html` class="a ${false}"`} id="${html`b${false}`}">`, '<a class="a " id="b">'],
  [() => html`<a href="${html`/a?b=${"c&d"}`}#${url}">`, `<a href="/a?b=c&amp;d#${url}">`],
  [() => html`<a href="${"data"}"><a href="${"java"}/${url}">`, `<a href="data"><a href="java/${url}">`],
  [() => html`<a href="${"https"}://${"example.com"}">`, '<a href="https://example.com">'],
  [() => html`<img src="data:${"image/png"};base64,${"AA=="}">`, '<img src="data:image/png;base64,AA==">'],
  [() => html`<a href="data:${"text/csv"},${"a;b"}">`, '<a href="data:text/csv,a;b">'],
  [
    () => html`<a href="javascript:go(${1})" onclick="${raw("go('a')")}">`,
    `<a href="javascript:go(1)" onclick="go('a')">`,
  ],
  [() => html`<a href="${raw("javascript:void 0")}" title="${x}">`, `<a href="javascript:void 0" title="${x}">`],
  [() => html`<script>${html`n = ${1}; a = ${raw('"<"')}`}</script>${"<"}`, '<script>n = 1; a = "<"</script>&lt;'],
  [
    () => html`<script type="text/template">${html`<b>${"<"}`}</script>`,
    '<script type="text/template"><b>&lt;</script>',
  ],
  [() => html`<!-- ${html`<a href="${"-->"}">`} -->${"<"}`, '<!-- <a href="--&gt;"> -->&lt;'],
  [() => html`${html`<div`} data-${"a"}="${"<"}"${raw(">")}${"<"}`, '<div data-a="&lt;">&lt;'],
  [() => html`${raw("<script>")}${html`<b>${"<"}`}`, "<script><b>&lt;"],
])("a correct template gives what it says: %s", (write, markup) => {
  expect(String(write())).toBe(markup)
})

test("a fragment is judged anew in each place", () => {
  const fragment = html`${url}`
  expect(String(html`<a href="${fragment}" title="${fragment}">${fragment}`)).toBe(`<a href="#" title="${url}">${url}`)
})

test("the guard holds once it has had to forget what it knew", () => {
  const name = "a".repeat(10_000)
  for (let n = 0; n < 200; n++) html`<p data-${name}${n}="">`
  expect(String(html`${html`<p></p>`}<a href="${url}">${url}`)).toBe(`<p></p><a href="#">${url}`)
})

test("however a page is cut into templates, a parser finds no script that came from a value", () => {
  const fixed = fc.constantFrom(
    ...["<a", "<a ", "<script>", "</script>", "<!--", "-->", ">", '"', "'", " ", "/", "=", "java", "script:"],
    ...['<a href="', " href='", ' title="', " title=", ' onclick="', '">'],
  )
  const text = fc.constantFrom(
    "",
    " ",
    "onclick",
    "java",
    "javascript:EVIL",
    "script:EVIL",
    '" onclick=EVIL',
    "<script>EVIL",
  )
  const { template } = fc.letrec((tie) => ({
    template: fc.array(fc.tuple(fixed, fc.oneof({ maxDepth: 2 }, text, tie("template"))), { maxLength: 4 }),
  }))
  const write = (pairs) =>
    html(
      [...pairs.map(([part]) => part), ""] as never,
      ...pairs.map(([, value]) => (Array.isArray(value) ? write(value) : value)),
    )
  let written = 0
  const isSafe = (pairs) => {
    let markup: string
    try {
      markup = `${write(pairs)}"'>`
    } catch (error) {
      return expect(error.message).toContain("html template")
    }
    written++
    for (const element of Array.from(createDocument(markup).querySelectorAll("*"))) {
      const runs = ({ name, value }) => name.startsWith("on") || (name === "href" && /^\s*javascript:/.test(value))
      const code = Array.from(element.attributes)
        .filter(runs)
        .map(({ value }) => value)
      if (element.localName === "script") code.push(element.textContent)
      expect(code.join(), markup).not.toContain("EVIL")
    }
  }
  fc.assert(
    fc.property(template, (pairs) => void isSafe(pairs)),
    { numRuns: 2000 },
  )
  expect(written).toBeGreaterThan(500)
})

test.each(["script", "PlainText", "style", "xmp", "iframe", "textarea", "title", "svg"])(
  "text cannot open <%s>",
  (name) => {
    const cause = `names the element <${name.toLowerCase()}>`
    expect(() => html`<p>From: <${name}></p>`).toThrow(cause)
    expect(() => html`<${name.slice(0, 2)}${name.slice(2)}/>`).toThrow(cause)
    expect(() => html`<${`${name} a`}>`).toThrow(cause)
    expect(() => html`<${html`${name}`}>`).toThrow(cause)
    expect(() => html`${html`<`}${name}><${"b"}></${"b"}>`).toThrow(cause)
  },
)

test("text names ordinary elements, and harmless ones that its template closes", () => {
  const pair = (tag: string) => String(html`<${tag} id="a">${"<"}</${tag}>`)
  for (const tag of ["div", "my-script", "textarea", "title"]) expect(pair(tag)).toBe(`<${tag} id="a">&lt;</${tag}>`)
  expect(String(html`<h${"2"}><${"style"}d-box><${raw("style")}></style>`)).toBe("<h2><styled-box><style></style>")
  expect(() => pair("script")).toThrow("<script>")
  expect(() => html`<scr${"ip"}t>`).toThrow("<script>")
})

test("only images, icons and downloads take an image's data", () => {
  const svg = "data:image/svg+xml,a"
  expect(
    String(
      html`<img${html` src="${svg}"`}><source src="${svg}"><video poster="${svg}"><link rel="icon" href="${svg}"><a download href="${svg}">`,
    ),
  ).not.toContain("#")
  const others = html`<script src="${"data:image/png,a"}"></script><iframe${html` src="${svg}"`}></iframe>
<object data="${svg}"><embed src="data:${"image/svg+xml,a"}">`
  expect(String(others)).not.toContain("image")
  expect(() => html`<iframe src="data:image/svg+xml,${x}">`).toThrow('"src" of <iframe>')
  expect(() => html`<script src="data:image/png,${x}">`).toThrow('"src" of <script>')
})

test("a word that starts with on is no event handler, and errors name their place", () => {
  expect(String(html`<my-user online="${"<"}" once="${"a"}" on-sale="${"b"}">`)).toBe(
    '<my-user online="&lt;" once="a" on-sale="b">',
  )
  expect(() => html`<my-user ononline="${x}">`).toThrow('the attribute "ononline" of <my-user>')
  expect(() => html`<img onerror="${x}">`).toThrow('the attribute "onerror" of <img>')
  expect(() => html`<style>${x}</style>`).toThrow("in <style>")
  expect(() => html`<td ${x}>`).toThrow("in <td>")
})
