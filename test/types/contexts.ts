// The files in this folder are compiled against the build by scripts/check-types.js, and never run.
import {
  createRenderer,
  definePageType,
  definePlugin,
  defineSite,
  type Html,
  html,
  type PageContext,
  type SiteConfig,
  type TemplateContext,
  type TemplateContextFor,
  Type,
  withRenderer,
} from "quoin"
import type { BlockInput } from "quoin/render"
import type { SitePageType } from "quoin/server"

const plugin = definePlugin({ type: "note", schema: Type.Object({ text: Type.String() }) })
const schema = Type.Object({ day: Type.String() })

// A renderer's context is a page's.
const note = withRenderer(
  plugin,
  ({ data, context }) => {
    // @ts-expect-error
    context.pgae
    // @ts-expect-error
    data.txet
    return context.page.title satisfies string
  },
  { handlers: { notes: ({ context }) => context.language satisfies string } },
)

// A template knows its own regions, and not those of another page type.
defineSite({
  plugins: [note, withRenderer(plugin, ({ context }) => context.page.title)],
  pageTypes: [
    {
      key: "standard",
      regions: [{ key: "main" }, { key: "sidebar", inherited: true }],
      template({ regions }) {
        // @ts-expect-error
        regions.mian
        return regions.sidebar satisfies Html
      },
    },
    // @ts-expect-error
    { key: "wide", regions: [{ key: "main" }], template: ({ regions }) => html`${regions.sidebar}` },
    definePageType({ key: "bare", regions: [{ key: "top" }], template: ({ regions }) => regions.top }),
  ],
})

// @ts-expect-error
definePageType({ key: "bare", regions: [{ key: "main" }], template: ({ regions }) => html`${regions.mian}` })

const event = definePageType({
  key: "event",
  regions: [{ key: "main" }],
  schema,
  template({ page, regions }) {
    // @ts-expect-error
    regions.mian
    // @ts-expect-error
    page.fields.dya
    return html`${page.fields.day satisfies string}${regions.main}`
  },
})

const named = ({ regions }: TemplateContextFor<"main">) => regions.main
defineSite({ plugins: [], pageTypes: [{ key: "a", regions: [{ key: "main" }, { key: "foot" }], template: named }] })
// @ts-expect-error
defineSite({ plugins: [], pageTypes: [{ key: "a", regions: [{ key: "body" }], template: named }] })
// @ts-expect-error
defineSite({ plugins: [], pageTypes: [{ key: "a", regions: [{ key: "main", inherted: true }], template: named }] })
// @ts-expect-error
defineSite({ plugins: [], pageTypes: [event], staticDir: "static" })

// All that follows compiled with 0.1.0.
const layout = ({ regions, page }: TemplateContext) => html`${regions.anything}${regions[page.type]}`
const ofEvent = ({ page }: TemplateContext<{ day: string }>) => html`${page.fields.day}`
const regions = [{ key: "main" }]
const listed: SitePageType[] = [{ key: "listed", regions, template: layout }]
const config: SiteConfig = defineSite({
  plugins: [note],
  pageTypes: [
    event,
    { key: "shared", regions: [{ key: "main" }], template: layout },
    { key: "wrapped", regions: [{ key: "main" }], template: (context) => layout(context) },
    { key: "loose", regions, template: ({ regions }) => html`${regions.main}` },
    { key: "annotated", regions: [{ key: "main" }], schema, template: ofEvent },
    { key: "empty", regions: [], template: (context) => layout(context) },
    definePageType<typeof schema>({ key: "explicit", regions: [{ key: "main" }], schema, template: ofEvent }),
    definePageType({ key: "both", regions: [{ key: "main" }], schema, template: (context) => layout(context) }),
  ],
})
defineSite(config)
defineSite({ ...config, name: "Copy" })
defineSite({ plugins: [], pageTypes: listed })
defineSite({ plugins: [], pageTypes: ["a", "b"].map((key) => ({ key, regions, template: ({ meta }) => meta })) })
defineSite({
  plugins: [],
  pageTypes: [...listed, { key: "a", regions: [{ key: "main" }], template: ({ regions }) => html`${regions.main}` }],
})
defineSite({
  plugins: [],
  pageTypes: [{ key: "a", regions: [{ key: "main" }], template: ({ regions }) => html`${regions.main}` }, ...listed],
})

type Mail = { readonly recipient: string }
const greeting = withRenderer(plugin, ({ context }: BlockInput<{ text: string }, Mail>) => context.recipient)
const explicit = withRenderer<{ text: string }, Mail>(plugin, ({ context }) => context.recipient)
createRenderer({ plugins: [note] }).render([])
createRenderer<PageContext>({ plugins: [note] })
createRenderer<Mail>({ plugins: [note, greeting, explicit, withRenderer(plugin, ({ context }) => context.recipient)] })
// @ts-expect-error
defineSite({ plugins: [greeting], pageTypes: [event] })
