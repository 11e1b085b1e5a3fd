import { definePlugin, html, Type, withRenderer } from "quoin"

const plugin = definePlugin({
  type: "facts",
  title: "Route facts",
  description: "Time, ascent and grade of a walk",
  icon: "list",
  color: "#5d7a1f",
  group: "Text",
  label: "{hours} h, {ascent} m up",
  schema: Type.Object({
    hours: Type.Number({ title: "Walking time in hours", exclusiveMinimum: 0, ui: { width: 1 / 2 } }),
    ascent: Type.Integer({ title: "Ascent in metres", minimum: 0, ui: { width: 1 / 2 } }),
    grade: Type.Enum(["Easy", "Moderate", "Demanding"], {
      default: "Moderate",
      ui: { control: "radio", width: 1 / 2 },
    }),
    views: Type.Optional(Type.Integer({ format: "stars", minimum: 1, maximum: 5, ui: { width: 1 / 2 } })),
  }),
})

const css = `
.facts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(120px, 1fr));
  gap: 8px 24px;

  & dt {
    color: var(--soft);
    font-size: 0.85rem;
  }

  & dd {
    margin: 0;
    font-size: 1.2rem;
    font-weight: 600;
  }
}`

/** The site's own block type: a schema, a function and its styles, in one file. */
export const facts = withRenderer(
  plugin,
  ({ data, context: { translate } }) => html`<dl class="facts">
    <div><dt>${translate("Time")}</dt><dd>${data.hours} h</dd></div>
    <div><dt>${translate("Ascent")}</dt><dd>${data.ascent} m</dd></div>
    <div><dt>${translate("Grade")}</dt><dd>${translate(data.grade)}</dd></div>
    ${data.views && html`<div><dt>${translate("Views")}</dt><dd>${data.views} ${translate("of 5")}</dd></div>`}
  </dl>`,
  { css },
)
