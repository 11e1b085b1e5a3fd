import { type BlockNode, definePlugin, type JsonSchema, msg, slugify } from "@quoin/core"
import { raw, withRenderer } from "@quoin/render"
import { Type } from "typebox"

const KINDS = {
  text: "A line of text",
  multiline: "A longer text",
  email: "Email address",
  number: "Number",
  date: "Date",
  checkbox: "Tick box",
  select: "One of a list",
  radio: "One of a few",
  checkboxes: "Several of a few",
}
const WITH_CHOICES = ["select", "radio", "checkboxes"]

const schema = Type.Object({
  label: Type.String({ minLength: 1, ui: { width: 1 / 2 } }),
  kind: Type.Unsafe<keyof typeof KINDS>({
    oneOf: Object.entries(KINDS).map(([value, title]) => ({ const: value, title })),
    default: "text",
    ui: { width: 1 / 2 },
  }),
  help: Type.Optional(Type.String({ ui: { width: 1 / 2 } })),
  name: Type.Optional(
    Type.String({ description: "Its column in the export. Made of the label if empty.", ui: { width: 1 / 2 } }),
  ),
  choices: Type.Optional(
    Type.String({ format: "multiline", description: "One on each line, for the kinds that offer a choice." }),
  ),
  required: Type.Optional(Type.Boolean()),
})

const plugin = definePlugin({
  type: "form-field",
  title: "Form field",
  description: "One question in a form",
  icon: "text-cursor-input",
  color: "#b3417a",
  group: "Forms",
  label: "{label}",
  schema,
  check(node) {
    const data = dataOf(node)
    const form = formAround(node)
    if (!form) return [{ detail: msg`Put this field inside a form` }]
    if (WITH_CHOICES.includes(data.kind) && !choicesIn(data).length)
      return [{ field: "/choices", detail: msg`Enter the choices` }]
    const isTaken = fieldsIn(form).some((other) => other.start < node.start && nameOf(other) === nameOf(node))
    return isTaken
      ? [{ field: data.name ? "/name" : "/label", detail: msg`Another field of this form is named “${nameOf(node)}”` }]
      : []
  },
})

type Data = Type.Static<typeof schema>

/** A field is rendered before its form, which alone knows what was posted. So it leaves a mark for the form to fill. */
export const formField = withRenderer(plugin, ({ node }) => raw(markOf(node)))

export const markOf = ({ start }: BlockNode): string => `<!--field ${start}-->`

const dataOf = ({ block }: BlockNode) => block.data as Data

export const nameOf = (node: BlockNode): string =>
  slugify(dataOf(node).name || dataOf(node).label || "") || `field-${node.block.id}`

const choicesIn = ({ choices = "" }: Data) =>
  [...new Set(choices.split("\n").map((line) => line.trim()))].filter(Boolean)

export function formAround({ parent }: BlockNode): BlockNode | undefined {
  return !parent || parent.block.type === "form" ? parent : formAround(parent)
}

/** The fields of a form, at any depth, in their order. */
export function fieldsIn({ children }: BlockNode): BlockNode[] {
  return children
    .filter(({ hidden }) => !hidden)
    .flatMap((child) => (child.block.type === "form-field" ? child : fieldsIn(child)))
}

export function schemaOf(form: BlockNode): JsonSchema {
  const fields = fieldsIn(form)
  const partOf = (data: Data): JsonSchema => {
    const choice = { type: "string", enum: choicesIn(data) }
    const parts = {
      text: { type: "string", maxLength: 1000 },
      multiline: { type: "string", format: "multiline", maxLength: 20_000 },
      email: { type: "string", format: "email", maxLength: 254 },
      number: { type: "number" },
      date: { type: "string", format: "date" },
      checkbox: { type: "boolean", ...(data.required && { const: true }) },
      select: choice,
      radio: { ...choice, ui: { control: "radio" as const } },
      checkboxes: { type: "array", items: choice },
    }
    // A label may be a question, which "Enter a …" would not fit.
    const required = WITH_CHOICES.includes(data.kind) ? "Choose one of the options" : "Fill in this field"
    return { ...parts[data.kind], title: data.label, description: data.help, messages: { required } }
  }
  const properties = Object.fromEntries(fields.map((node) => [nameOf(node), partOf(dataOf(node))]))
  return {
    type: "object",
    properties,
    required: [...new Set(fields.filter((node) => dataOf(node).required).map(nameOf))],
  }
}
