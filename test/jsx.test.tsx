/** @jsxImportSource quoin */
// biome-ignore-all lint: markup that the linter rightly dislikes is what is tested

import { Html, html, raw } from "@quoin/render"
import { expect, test } from "vitest"

const NASTY = `"><b a='1'>&`
const ESCAPED = "&quot;&gt;&lt;b a=&#39;1&#39;&gt;&amp;"

test("text is escaped between tags and in attributes, and components and fragments add nothing", () => {
  const Item = ({ children }) => <li title={NASTY}>{children}</li>
  const Text = () => NASTY
  const list = (
    <>
      {[NASTY, 0].map((text) => (
        <Item key={text}>{text}</Item>
      ))}
      {false}
      {null}
      <Text />
    </>
  )
  expect(list).toBeInstanceOf(Html)
  expect(String(list)).toBe(`<li title="${ESCAPED}">${ESCAPED}</li><li title="${ESCAPED}">0</li>${ESCAPED}`)
})

test("JSX and html nest both ways, and a nested one is judged by where it ends up", () => {
  expect(String(html`<p>${<b>{html`<i>${"<"}</i>`}</b>}</p>`)).toBe("<p><b><i>&lt;</i></b></p>")
  expect(String(<a href={html`${"javascript:go()"}`} title={<b class="x" />} />)).toBe(
    '<a href="#" title="<b class=&quot;x&quot;></b>"></a>',
  )
  expect(() => html`<script>${<>{"go()"}</>}</script>`).toThrow("inside a script")
})

test("attributes follow HTML", () => {
  const input = <input className="a" required disabled={false} value="" max={0} title={null} aria-invalid={false} />
  expect(String(input)).toBe('<input class="a" required value="" max="0" aria-invalid="false">')
  expect(String(<p style={{ marginTop: 0, "--myColor": NASTY, color: undefined }} draggable />)).toBe(
    `<p style="margin-top: 0; --myColor: ${ESCAPED}" draggable="true"></p>`,
  )
  expect(String(<html lang="en" />)).toBe('<!doctype html><html lang="en"></html>')
})

test("a key after a spread leaves nothing of a compiler's development mode in the markup", () => {
  const props = { id: "a" }
  const Names = (given) => Object.keys(given).join()
  expect(String(<li {...props} key="b" />)).toBe('<li id="a"></li>')
  expect(String(<Names {...props} key="b" />)).toBe("id")
})

test("a URL that would run script is replaced", () => {
  const url = " java\nscript:go()"
  const links = [<a href={url} />, <button formAction={url} />, <iframe src="data:text/html,x" />]
  expect(links.join("")).toBe('<a href="#"></a><button formAction="#"></button><iframe src="#"></iframe>')
  expect(String(<use {...{ "xlink:href": url }} />)).toBe('<use xlink:href="#"></use>')
  expect(String(<a href={new URL("javascript:go()")} />)).toBe('<a href="#"></a>')
  expect(String(<img src="data:image/png,x" />)).toBe('<img src="data:image/png,x">')
})

test("text is refused where it would be code, and raw code keeps its quotes within its attribute", () => {
  const refused = [
    () => <script>{"go()"}</script>,
    () => <style>{["a", "b"]}</style>,
    () => <p onClick="go()" />,
    () => <p {...{ ONLOAD: "go()" }} />,
    () => <p onclick={html`go("${"text"}")`} />,
    () => <iframe srcdoc="<p>" />,
  ]
  for (const write of refused) expect(write).toThrow("inside a script, style or event handler")
  expect(String(<script>{raw("a < b")}</script>)).toBe("<script>a < b</script>")
  expect(String(<script src="/a.js" defer />)).toBe('<script src="/a.js" defer></script>')
  expect(String(<p onclick={html`go("a", ${1})`} id="<" />)).toBe('<p onclick="go(&quot;a&quot;, 1)" id="&lt;"></p>')
})

test("mistakes are named", () => {
  const [Spaced, Missing] = ["p onclick=go()", undefined]
  const Menu = async () => Promise.reject(new Error("Late"))
  expect(() => <Spaced />).toThrow('"p onclick=go()" as a tag')
  expect(() => <Missing />).toThrow("undefined as a tag")
  expect(() => <p {...{ 'a="" onclick': "go()" }} />).toThrow("cannot name an attribute of <p>")
  expect(() => <p onClick={() => {}} />).toThrow("is a function")
  expect(() => <p dangerouslySetInnerHTML={{ __html: "" }} />).toThrow("raw(markup)")
  expect(() => <br>text</br>).toThrow("<br> cannot have children")
  expect(() => <Menu />).toThrow("{await Menu(")
  expect(() => <p>{Promise.resolve()}</p>).toThrow("Await it")
})

test("an object is refused unless it has a text of its own", () => {
  const link = { title: "Home", url: "/" }
  const Link = () => link
  const Title = ({ children }) => children.title
  expect(() => <p>{link}</p>).toThrow("A child of <p> is an object, { title, url }")
  expect(() => <p>Go {[Object.create(null)]}</p>).toThrow("A child of <p> is an object")
  expect(() => <>{link}</>).toThrow("A child of <> is an object")
  expect(() => <Link />).toThrow("The result of <Link> is an object")
  expect(() => <a href={link} />).toThrow('The attribute "href" of <a> is an object')
  expect(String(<Title>{link}</Title>)).toBe("Home")
  expect(String(<p>{new URL("https://example.com/")}</p>)).toBe("<p>https://example.com/</p>")
})
