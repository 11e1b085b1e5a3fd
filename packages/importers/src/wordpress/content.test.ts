import { describe, expect, test } from "vitest"
import { onPostgres } from "../../../../test/support/databases.ts"
import { block, fileOf, item, itemAt, mediaWith, OLD, startTarget, wxr } from "../../../../test/support/wordpress.ts"

const UPLOADS = `${OLD}/wp-content/uploads`
const p = (words: string, attributes = "") => block(`paragraph ${attributes}`.trim(), `<p>${words}</p>`)
const wordpress = {
  "[vc_column]": async ({ contents }) => [{ type: "group", children: await contents() }],
  "[vc_column_text]": ({ contents }) => contents(),
}

/** Imports a page for each case, and compares what visitors get of it. A case may have its post's meta too. */
async function imported(cases: [content: string, shown: string, meta?: object][], ...others: string[]) {
  const site = await startTarget({ wordpress })
  const pages = cases.map(([content, , meta], n) => itemAt(`/case-${n}/`, n + 1, { content, meta }))
  const media = await mediaWith("badge.png")
  const { warnings } = await site.quoin.transfer.importWordPress(fileOf(wxr(...pages, ...others)), { media })
  for (const [n, [content, shown]] of cases.entries()) {
    const main = await site.inside("main", `/case-${n}/`)
    expect.soft(main?.replace(/<picture>.*?<\/picture>|<img [^>]*>/g, "<img>"), content).toBe(shown)
  }
  return { ...site, report: warnings.join("\n") }
}

describe.skipIf(onPostgres)("content", () => {
  test("a picture keeps its link, with or without its file, unless that leads to the picture itself", async () => {
    const img = (name: string, alt = "Get it") => `<img src="${UPLOADS}/${name}" alt="${alt}">`
    const figure = (inner: string) => `<figure class="image">${inner}</figure>`
    const attachment = itemAt("/shots/badge/", 90, { type: "attachment", attachment_url: `${UPLOADS}/badge.png` })
    await imported(
      [
        [
          `<a href="https://store.example/app">${img("badge.png")}</a>`,
          figure('<a href="https://store.example/app"><img></a>'),
        ],
        [
          `<a href="https://store.example/app">${img("gone.png")}</a>`,
          '<p><a href="https://store.example/app">Get it</a></p>',
        ],
        [`<a href="${OLD}/case-0/">${img("badge.png")}</a>`, figure('<a href="/case-0/"><img></a>')],
        [`<a href="${OLD}/case-0/">${img("gone.png", "")}</a>`, '<p><a href="/case-0/">case-0</a></p>'],
        [`<a href="${UPLOADS}/badge.png">${img("badge-30x20.png")}</a>`, figure("<img>")],
        [`<a href="${OLD}/shots/badge/">${img("badge.png")}</a>`, figure("<img>")],
        [`${img("IMG_12.png", "IMG_12")}${img("gone.png", "")}${img("gone.png", "my photo.png")}Text`, "<p>Text</p>"],
        [`[audio src="${UPLOADS}/take_3.mp3"]`, `<p><a href="${UPLOADS}/take_3.mp3">Audio</a></p>`],
        [`${OLD}/case-0/`, '<p><a href="/case-0/">case-0</a></p>'],
      ],
      attachment,
    )
  })

  test("jump targets that something links to are kept, and footnotes come from the post's meta", async () => {
    const number = (id: string, n: number) =>
      `<sup data-fn="${id}" class="fn"><a href="#${id}" id="${id}-link">${n}</a></sup>`
    const footnotes = JSON.stringify([
      { id: "a", content: "A <em>note</em>" },
      { id: "b", content: "Secret" },
    ])
    const noted = p(`Said${number("a", 1)}`) + p(number("b", 2), '{"metadata":{"blockVisibility":false}}')
    const withNote = (id: string, note: string) =>
      `<p>Said<span id="${id}-link"></span><a href="#${id}"><sup>1</sup></a></p><ol><li><p><span id="${id}"></span>${note} <a href="#${id}-link">↩︎</a></p></li></ol>`
    await imported([
      [
        '<a href="#cv">Career</a>\n\n<a id="cv" name="cv"></a><strong>Career</strong>',
        '<p><a href="#cv">Career</a></p><p><span id="cv"></span><strong>Career</strong></p>',
      ],
      [
        ["far", "box", "pic", "go"].map((id) => `<a href="${OLD}/case-2/#${id}">x</a>`).join(" "),
        `<p>${["far", "box", "pic", "go"].map((id) => `<a href="/case-2/#${id}">x</a>`).join(" ")}</p>`,
      ],
      [
        block("heading", '<h2 id="far">Away</h2>') +
          block("group", `<div id="box">${block("paragraph", '<p id="unused">In</p>')}</div>`) +
          block("image", `<figure id="pic"><img src="${UPLOADS}/badge.png"></figure>`) +
          block("button", '<div id="go"><a href="https://a.example/">Go</a></div>'),
        '<h2 id="far">Away</h2><div class="group"><p><span id="box"></span>In</p></div><p><span id="pic"></span></p><figure class="image"><img></figure><p><span id="go"></span></p><p><a class="button" href="https://a.example/">Go</a></p>',
      ],
      [`${noted}<!-- wp:footnotes /-->`, withNote("a", "A <em>note</em>"), { footnotes }],
      [noted, withNote("a", "A <em>note</em>"), { footnotes }],
      ["Said[efn_note]Aside[/efn_note]", withNote("note-1", "Aside")],
    ])
  })

  test("code reads as it was written, and no shortcode shows", async () => {
    const { report } = await imported([
      ['[code language="csharp"]\nnew List&lt;string&gt;();\n[/code]', "<p>new List&lt;string&gt;();</p>"],
      ['[button link="https://a.example/"]Go[/button] on', '<p><a href="https://a.example/">Go</a> on</p>'],
      ['[vc_btn title="Go" link="url:https%3A%2F%2Fa.example%2F|"]', '<p><a href="https://a.example/">Go</a></p>'],
      ["[c]x[c] = 1;[/c]", "<p>x[c] = 1;</p>"],
      ["[:de]Regen[:en]Rain[:]", "<p>Rain</p>"],
      ["", "", { _elementor_data: JSON.stringify([{ text: "Built ".repeat(100) }]) }],
      ["[html]<b hidden>&lt;</b> [gallery][/html]", "<p>&lt;b hidden&gt;&amp;lt;&lt;/b&gt; [gallery]</p>"],
      [
        "[python]\nif a &amp;&amp; b:\n\n  go(&quot;?a&copy=1&quot;)\n[/python]",
        "<p>if a &amp;&amp; b:<br><br>\u00a0\u00a0go(&quot;?a&amp;copy=1&quot;)</p>",
      ],
      ["[vc_column][vc_column_text]Inside[/vc_column_text][/vc_column]", '<div class="group"><p>Inside</p></div>'],
      [
        '[vc_row css=".x{}"][vc_column][vc_column_inner]A[/vc_column_inner][vc_column_inner]B[/vc_column_inner][/vc_column][/vc_row]',
        '<div class="group"><p>A</p><p>B</p></div>',
      ],
      ['[toggle title="Why?"][dropcap]B[/dropcap]ecause[/toggle]', "<p>Why?</p><p>Because</p>"],
      ['[contact-form-7 id="12" title="Form 1"]\n\n[sitemap]\n\nEnd', "<p>End</p>"],
      [block("list", '<ul><li>[icon name="x"]One</li></ul>'), "<ul><li><p>One</p></li></ul>"],
      [
        "He [sic] was [re-elected] as list[last_one] in <code>[my_tag]</code>",
        "<p>He [sic] was [re-elected] as list[last_one] in [my_tag]</p>",
      ],
    ])
    expect(report).toContain("It is empty. Its content may be in the meta key “_elementor_data”")
    expect(report).toContain("further languages of qTranslate's: de (1)")
    expect(report).toContain("The shortcode [sitemap] has no mapping")
    expect(report).toMatch(/attributes of shortcodes: .*\[vc_row\] css \(1\)/)
  })

  test("nothing that was hidden is shown, and hidden blocks stay for the editors", async () => {
    const hidden = '{"metadata":{"blockVisibility":false}}'
    const { quoin, report } = await imported(
      [
        [p("Before") + p("Secret", hidden) + p("After"), "<p>Before</p><p>After</p>"],
        [block(`group ${hidden}`, p("Secret")) + p("Secret", '{"blockVisibility":{"hideBlock":true}}'), ""],
        [block("column", p("Shown") + p("Secret", hidden)), '<div class="group"><p>Shown</p></div>'],
        [
          block(
            "list",
            `<ul>${block("list-item", "<li>a</li>")}${block(`list-item ${hidden}`, "<li>Secret</li>")}</ul>`,
          ),
          "<ul><li><p>a</p></li></ul>",
        ],
        [
          `<div style="display: none">[vc_column]x[/vc_column]<img src="${UPLOADS}/badge.png">Secret</div>Shown`,
          "<p>Shown</p>",
        ],
        [block("group", `<div hidden>${p("Secret")}</div>`), '<div class="group"></div>'],
        ["<p hidden>Secret<p>Shown<!-- [vc_column]Secret[/vc_column] --><span hidden>Secret", "<p>Shown</p>"],
        ['[private]Secret[/private][vc_row disable_element="yes"]Secret[/vc_row]Shown', "<p>Shown</p>"],
        ['<!-- wp:block {"ref":90} /-->', ""],
      ],
      item({ id: 90, type: "wp_block", status: "draft", content: p("Secret") }),
      item({ id: 91, title: "", content: `${p("Secret", hidden)}[private]Secret[/private]Opening words` }),
      itemAt("/paid/", 92, { meta: { _jetpack_newsletter_access: "paid_subscribers" } }),
    )
    const { items } = await quoin.pages.list()
    expect(items.map(({ title }) => title)).toContain("Opening words")
    expect(items.find(({ title }) => title === "paid").status).toBe("draft")
    const { content } = await quoin.pages.get(items.find(({ path }) => path === "/case-0/").id)
    expect(content.main.map(({ hidden }) => hidden)).toEqual([undefined, true, undefined])
    expect(report).toMatch(/An element was hidden.*case-4/)
  })

  test("restrictions hold across blocks, and are known by their words, attributes and classes", async () => {
    const tag = (text: string) => block("shortcode", text)
    const names = "su_private su_members rcp_restrict pms-restrict ihc-hide-content wlm_private student".split(" ")
    const tags = [...names, 'expires on="2019-01-01"', 'fusion_builder_container status="draft"']
    const classes = [
      "hide",
      "elementor-hidden-desktop elementor-hidden-tablet elementor-hidden-mobile",
      "vc_hidden-lg vc_hidden-md vc_hidden-sm vc_hidden-xs",
    ]
    const button = block("button", '<a href="https://a.example/">Secret</a>')
    const { report } = await imported([
      ['<style>.ans{display:none}</style><p class="ans">Secret</p><p>A</p>', "<p>A</p>"],
      [p("A") + tag("[restrict]") + p("Secret") + button + tag("[/restrict]") + p("B"), "<p>A</p><p>B</p>"],
      [p("A[private]Secret") + p("Secret") + p("Secret[/private]B"), "<p>A</p><p>B</p>"],
      [block("group", p("A") + tag("[hide]")) + p("Secret") + tag("[/hide]"), '<div class="group"><p>A</p></div>'],
      ["[restrict]Secret[restrict]Secret[/restrict]A", "<p>A</p>"],
      [`${tags.map((one) => `[${one}]Secret[/${one.split(" ")[0]}]`).join(" ")}A`, "<p>A</p>"],
      ["[hide][hide]Secret[/hide]Secret[/hide]A[hide]Secret[/hide]", "<p>A</p>"],
      ["[et_pb_team_member]A[/et_pb_team_member]", "<p>A</p>"],
      [p("Secret", '{"contentControls":{"enabled":true,"rules":{"user":{"userStatus":"logged_in"}}}}'), ""],
      [`${classes.map((one) => `<p class="${one}">Secret</p>`).join("")}<p class="vc_hidden-xs">A</p>`, "<p>A</p>"],
      ['<style>.faq{display:none} .faq.open{display:block}</style><p class="faq open">A</p>', "<p>A</p>"],
      ['<style>@media print{.np{display:none}}</style><p class="np">A</p>', "<p>A</p>"],
    ])
    expect(report).toMatch(/An element was hidden.*case-0/)
  })

  test("code and overrides are kept, and technical values are not shown", async () => {
    const bound = '{"metadata":{"name":"Bio","bindings":{"__default":{"source":"core/pattern-overrides"}}}}'
    const token = "@ET-DC@eyJkeW5hbWljIjp0cnVlfQ==@"
    const heading = block("accordion-heading", '<h3><span>Why?</span><span aria-hidden="true">+</span></h3>')
    const { report } = await imported(
      [
        [
          block("syntaxhighlighter/code", "<pre>$item[video]; a[hide] = [/hide]</pre>"),
          "<p>$item[video]; a[hide] = [/hide]</p>",
        ],
        ["<pre>row[caption] = 2</pre>", "<p>row[caption] = 2</p>"],
        ["[ts]a[video]<b>[/ts]", "<p>a[video]&lt;b&gt;</p>"],
        [
          '<!-- wp:block {"ref":90,"content":{"Bio":{"content":"Anna"}}} /--><!-- wp:block {"ref":90} /-->',
          "<p>Anna</p><p>Name</p>",
        ],
        [`[et_pb_text title="${token}"]${token}A[/et_pb_text][insert_php]echo $a[0];[/insert_php]`, "<p>A</p>"],
        [
          "[vc_row][vc_raw_html]JTNDcCUzRUhlbGxvJTNDJTJGcCUzRQ==[/vc_raw_html][vc_raw_js]JTNDc2NyaXB0JTNF[/vc_raw_js][/vc_row]\n\n[fusion_code]PHA+SGk8L3A+[/fusion_code]",
          "<p>Hello</p><p>Hi</p>",
        ],
        [
          block("accordion", block("accordion-item", heading + block("accordion-panel", p("So")))),
          "<details><summary>Why?</summary><p>So</p></details>",
        ],
        ["[sitemap] [toc] in [year]. [[gallery]] [[b]x[/b]]", "<p>[sitemap] [toc] in [year]. [gallery] [b]x[/b]</p>"],
        ["", "", { _elementor_data: '[{"settings":{"editor":"Real"}}]', "_yoast_wpseo_meta-robots-noindex": "1" }],
        ['<img src="/a.png"><img src="/b.png">', "", { rank_math_robots: 'a:1:{i:0;s:7:"noindex";}' }],
      ],
      item({ id: 90, type: "wp_block", content: p("Name", bound) }),
    )
    for (const name of ["sitemap", "toc", "year"]) expect(report).toContain(`[${name}] may be a shortcode`)
    expect(report).toMatch(/It is empty.*_elementor_data.*case-8/)
    expect(report).toMatch(/noindex.*case-8.*case-9/)
    expect(report).toMatch(/2 files are missing: .*a\.png.*b\.png/)
  })

  test("nesting and reusable blocks have limits, which the report names", async () => {
    const twice = (id: number) => `<!-- wp:block {"ref":${id}} /-->`.repeat(2)
    const doubling = Array.from({ length: 40 }, (_, n) =>
      item({ id: 100 + n, type: "wp_block", content: twice(101 + n) }),
    )
    const { report } = await imported(
      [
        [`${"<div><b>".repeat(5000)}Deep`, "<p><strong>Deep</strong></p>"],
        [
          `${"<!-- wp:group -->".repeat(500)}${p("Deep")}`,
          `${'<div class="group">'.repeat(20)}<p>Deep</p>${"</div>".repeat(20)}`,
        ],
        [twice(100) + p("End"), "<p>End</p>"],
      ],
      ...doubling,
    )
    expect(report).toMatch(/nested more than 200 deep.*nested 20 deep at most.*beyond 1000 uses/s)
  })
})
