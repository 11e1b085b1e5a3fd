import { type Block, type BlockNode, definePlugin, type JsonSchema, msg, type Question, slugify } from "@quoin/core"
import { KNOWN_EXTENSIONS, POST_LIMITS, typeWithExtension } from "@quoin/core/forms"
import { raw, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { autocompleteOf } from "./autocomplete.ts"
import { DEFAULT_LIMITS, MAX_MEGABYTES, upload } from "./uploads.ts"

const KINDS = {
  text: "Single-line text",
  multiline: "Multi-line text",
  email: "Email address",
  number: "Number",
  date: "Date",
  checkbox: "Checkbox",
  select: "Dropdown",
  radio: "Radio buttons",
  checkboxes: "Checkboxes",
  file: "File upload",
}
const PURPOSES = {
  off: "No autofill",
  name: "Full name",
  "given-name": "First name",
  "family-name": "Last name",
  organization: "Company",
  email: "Email address",
  tel: "Phone",
  "street-address": "Street address",
  "postal-code": "Postcode",
  "address-level2": "Town",
  "country-name": "Country",
  url: "Website",
  bday: "Date of birth",
}
const WITH_CHOICES = ["select", "radio", "checkboxes"]

const optionsOf = (titles: object) => Object.entries(titles).map(([value, title]) => ({ const: value, title }))

const FOR_TYPING = Type.Object({
  autocomplete: Type.Optional(
    Type.Unsafe<string>({
      title: "Autofill",
      description: "What the visitor’s browser may fill in. If empty, it is guessed from the label.",
      oneOf: optionsOf(PURPOSES),
      ui: { width: 1 / 2 },
    }),
  ),
})

const FOR_FILES = Type.Object({
  accept: Type.Optional(
    Type.String({
      title: "Allowed file types",
      searchable: false,
      ui: { placeholder: DEFAULT_LIMITS.accept.join(", ") },
    }),
  ),
  maxMegabytes: Type.Optional(
    Type.Number({
      title: "Maximum file size (MB)",
      exclusiveMinimum: 0,
      maximum: MAX_MEGABYTES,
      ui: { width: 1 / 2, placeholder: String(DEFAULT_LIMITS.maxMegabytes) },
    }),
  ),
  maxFiles: Type.Optional(
    Type.Integer({
      title: "Maximum number of files",
      minimum: 1,
      maximum: POST_LIMITS.files,
      ui: { width: 1 / 2, placeholder: String(DEFAULT_LIMITS.maxFiles) },
    }),
  ),
})

const forKinds = (kinds: readonly string[], { properties }: { properties: object }) => ({
  if: { properties: { kind: { enum: kinds } }, required: ["kind"] },
  // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema
  then: { properties },
})

const schema = Type.Object(
  {
    label: Type.String({ minLength: 1, ui: { width: 1 / 2 } }),
    kind: Type.Unsafe<keyof typeof KINDS>({
      title: "Field type",
      oneOf: optionsOf(KINDS),
      default: "text",
      ui: { width: 1 / 2 },
    }),
    help: Type.Optional(Type.String({ title: "Help text", ui: { width: 1 / 2 } })),
    name: Type.Optional(
      Type.String({
        title: "Name in the export",
        description: "The heading of its column. If empty, it is made from the label.",
        searchable: false,
        ui: { width: 1 / 2 },
      }),
    ),
    choices: Type.Optional(
      Type.String({
        format: "multiline",
        description: "For a dropdown, radio buttons or checkboxes. Write one choice on each line.",
      }),
    ),
    required: Type.Optional(Type.Boolean()),
  },
  { allOf: [forKinds(["text", "multiline", "email", "date", "select"], FOR_TYPING), forKinds(["file"], FOR_FILES)] },
)

const plugin = definePlugin({
  type: "form-field",
  title: "Form field",
  description: "One question in a form",
  keywords: ["question", "input"],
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
    const unknown = data.kind === "file" && extensionsIn(data).find((extension) => !typeWithExtension(extension))
    if (unknown) {
      return [
        {
          field: "/accept",
          detail: msg`“${unknown}” is not a file type that forms can take. Choose from: ${KNOWN_EXTENSIONS.join(", ")}`,
        },
      ]
    }
    const isTaken = fieldsIn(form).some((other) => other.start < node.start && nameOf(other) === nameOf(node))
    return isTaken
      ? [{ field: data.name ? "/name" : "/label", detail: msg`Another field of this form is named “${nameOf(node)}”` }]
      : []
  },
})

type Data = Type.Static<typeof schema> & Type.Static<typeof FOR_TYPING> & Type.Static<typeof FOR_FILES>

/** A field is rendered before its form, which alone knows what was posted. So it leaves a mark for the form to fill. */
export const formField = withRenderer(plugin, ({ node }) => raw(markOf(node)))

export const markOf = ({ start }: BlockNode): string => `<!--field ${start}-->`

const dataOf = ({ block }: BlockNode) => block.data as Data

export function nameOf({ block }: Pick<BlockNode, "block">): string {
  const { name, label } = block.data as Data
  return slugify(name || label || "") || `field-${block.id}`
}

const choicesIn = ({ choices = "" }: Data) =>
  [...new Set(choices.split("\n").map((line) => line.trim()))].filter(Boolean)

/** People write `pdf, jpg` as well as `*.PDF; .jpg`. */
const extensionsIn = ({ accept = "" }: Data) => accept.toLowerCase().match(/[\p{L}\d]+/gu) ?? []

export function formAround({ parent }: BlockNode): BlockNode | undefined {
  return !parent || parent.block.type === "form" ? parent : formAround(parent)
}

/** The fields of a form, at any depth, in their order. */
export function fieldsIn({ children }: BlockNode): BlockNode[] {
  return children
    .filter(({ hidden }) => !hidden)
    .flatMap((child) => (child.block.type === "form-field" ? child : fieldsIn(child)))
}

/** The fields that follow the form of a name, among the blocks of a page. */
export function questionsIn(blocks: readonly Block[], form: string): Question[] {
  const questions: Question[] = []
  let current: unknown
  for (const block of blocks) {
    if (block.type === "form") current = block.data.name
    if (block.type !== "form-field" || current !== form || !block.data.label) continue
    questions.push({ name: nameOf({ block }), label: String(block.data.label) })
  }
  return questions
}

function uploadOf(data: Data): JsonSchema {
  const { label: title, help: description, maxMegabytes, maxFiles } = data
  const accept = extensionsIn(data)
  return { ...upload({ title, description, maxMegabytes, maxFiles, accept: accept.length ? accept : undefined }) }
}

export function schemaOf(form: BlockNode): JsonSchema {
  const fields = fieldsIn(form)
  const partOf = (data: Data): JsonSchema => {
    if (data.kind === "file") return uploadOf(data)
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
    const part: JsonSchema = parts[data.kind]
    const ui = { ...part.ui, autocomplete: data.autocomplete ?? autocompleteOf(data.label ?? "", part) }
    return { ...part, ui, title: data.label, description: data.help, messages: { required } }
  }
  const properties = Object.fromEntries(fields.map((node) => [nameOf(node), partOf(dataOf(node))]))
  return {
    type: "object",
    properties,
    required: [...new Set(fields.filter((node) => dataOf(node).required).map(nameOf))],
  }
}
