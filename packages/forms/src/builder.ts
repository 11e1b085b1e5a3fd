import {
  type BlockNode,
  type DataOf,
  type DeclaredBy,
  type Declaring,
  definePlugin,
  type JsonObject,
  type JsonSchema,
  msg,
  slugify,
} from "@quoin/core"
import type { PostedFile } from "@quoin/core/forms"
import { type BlockInput, type Html, html, raw, withRenderer } from "@quoin/render"
import type { Collection, Extension, PageContext } from "@quoin/server"
import { Type } from "typebox"
import { isCheckbox } from "./controls.ts"
import { fieldsIn, formAround, formField, markOf, nameOf, questionsIn, schemaOf } from "./field-blocks.ts"
import { Form, type FormField, type Posted } from "./form.ts"
import { type Leftover, leftoverList, leftoversOf } from "./leftovers.ts"
import { FormRenderer } from "./renderer.ts"
import { isUpload } from "./uploads.ts"

/** What visitors have sent. */
export const submissions: Collection<{ form: string; page: string; pageId?: string; answers: JsonObject }, "form"> = {
  name: "submissions",
  label: "{form}",
  drafts: false,
  private: true,
  attachments: true,
  schema: {
    properties: {
      form: { type: "string" },
      page: { type: "string" },
      pageId: { type: "string", title: "Page id" },
      answers: { type: "object", additionalProperties: true },
    },
  },
  indexes: ["form"],
  sort: "-updatedAt",
  columns: ["answers"],
  filters: ["form"],
  inbox: { questionsIn },
  perSite: true,
  // Submissions from before pages were named by id have only the address.
  access: { read: "editor", write: false, page: ({ pageId, page }) => (pageId ?? page) as string },
}

const plugin = definePlugin({
  type: "form",
  description: "Visitors fill it in, and you get what they send",
  keywords: ["contact", "survey"],
  icon: "mail",
  color: "#b3417a",
  group: "Forms",
  label: "{name}",
  sections: 1,
  schema: Type.Object({
    name: Type.String({
      minLength: 1,
      title: "Form name",
      description: "Shown in the inbox and as the subject of emails, not on the page.",
      searchable: false,
      ui: { width: 1 / 2 },
    }),
    mailTo: Type.Optional(
      Type.String({
        title: "Send submissions to",
        description: "An email address. They also arrive in the inbox.",
        format: "email",
        writeOnly: true,
        ui: { width: 1 / 2 },
      }),
    ),
    button: Type.Optional(Type.String({ title: "Button text", ui: { width: 1 / 2, placeholder: "Send" } })),
    thanks: Type.Optional(
      Type.String({
        title: "Thank-you text",
        description: "Shown to the visitor once the form has been sent.",
        searchable: false,
        ui: { width: 1 / 2 },
      }),
    ),
  }),
  check: (node) =>
    formAround(node)
      ? [{ detail: msg`A form cannot be inside another` }]
      : fieldsIn(node).length
        ? []
        : [{ detail: msg`Add a field to this form` }],
})

type Input = BlockInput<DataOf<typeof plugin>, PageContext>

export interface FormBuilderOptions {
  readonly renderer?: FormRenderer
  /** How often one client may post within a quarter of an hour, valid or not. 10 unless given. */
  readonly limit?: number
}

const CHANGED = msg`The form has changed since you opened it, so nothing has been sent yet. Enter these answers again where they fit.`

const schemas = new WeakMap<BlockNode, JsonSchema>()

/** An extension with a form section, whose blocks are its fields, and the list of what has been sent. */
export function formBuilder({
  renderer = new FormRenderer(),
  limit = 10,
}: FormBuilderOptions = {}): Extension & Declaring<DeclaredBy<typeof plugin | typeof formField>> {
  async function render(input: Input): Promise<Html> {
    const { id, data, node, children, context } = input
    const { language, translate } = context
    const anchor = `form-${slugify(id)}`
    if (context.query("sent") === id) {
      return html`<p class="form-sent" id="${anchor}" role="status">${data.thanks || translate("Thank you. It has been sent.")}</p>`
    }
    const schema = schemas.get(node) ?? schemaOf(node)
    schemas.set(node, schema)
    const formWith = (initial?: JsonObject) => new Form(schema, { prefix: anchor, language, translate, initial })
    const posted = context.posted(id)
    const leftovers = posted ? leftoversOf(formWith(), posted, anchor) : []
    const form = posted ? await take(formWith, input, anchor, posted, leftovers) : formWith()
    const fill = (markup: string, field: BlockNode) =>
      markup.replace(markOf(field), () => String(renderer.field(form, nameOf(field))))
    const enctype = form.enctype === "multipart/form-data" && html` enctype="${form.enctype}"`
    return html`<form class="form" id="${anchor}" method="post" action="${context.currentUrl}"${enctype} novalidate>
<input type="hidden" name="_block" value="${id}">${renderer.errors(form)}${leftoverList(leftovers, anchor)}${raw(fieldsIn(node).reduce(fill, String(children)))}
<p hidden><label>${translate("Leave this empty")} <input name="_note" tabindex="-1" autocomplete="off"></label></p>
${renderer.submit(data.button || translate("Send"))}</form>`
  }

  /** Deals with what has been posted to the form, and returns the form to show. */
  async function take(
    formWith: (initial?: JsonObject) => Form,
    input: Input,
    anchor: string,
    posted: Posted,
    leftovers: readonly Leftover[],
  ): Promise<Form> {
    const { id, context } = input
    const blank = formWith()
    const again = (status: number, shown: Form) => {
      context.answer({ status })
      return shown
    }
    // Binding would check the values, which is the work that the limit is to spare.
    const unchecked = () => formWith(typedInto(blank, posted))
    try {
      if (await context.quoin.isTooMany(`form ${context.request.ip}`, limit)) {
        return again(
          429,
          unchecked().withError("You have sent many forms just now. Try again in a quarter of an hour."),
        )
      }
      // Only a program fills in a field that nobody sees. It is told nothing.
      if (!posted._note) {
        const form = blank.bind(withoutFalseTicks(blank, posted, leftovers))
        if (leftovers.length) return again(422, form.withError(CHANGED))
        if (!form.value) return again(422, form)
        await store(form, input)
      }
    } catch (error) {
      console.error("A submission could not be stored.", error)
      return again(503, unchecked().withError("It could not be sent. Try again in a moment."))
    }
    context.answer({ redirect: `${context.currentUrl}?sent=${encodeURIComponent(id)}#${anchor}` })
    return blank
  }

  return { name: "forms", provides: { plugins: [withRenderer(plugin, render), formField], collections: [submissions] } }
}

/** A text for a field that has since become a tick box must not tick it. */
function withoutFalseTicks({ fields }: Form, posted: Posted, leftovers: readonly Leftover[]): Posted {
  const boxes = [...fields.values()].filter(
    (field) => isCheckbox(field) && leftovers.some(({ name }) => name === field.name),
  )
  return { ...posted, ...Object.fromEntries(boxes.map(({ name }) => [name, undefined])) }
}

/** What was posted for each field. An empty list keeps a default from filling a field that was left empty. */
function typedInto({ fields }: Form, posted: Posted): JsonObject {
  return Object.fromEntries([...fields].map(([key, { name }]) => [key, posted[name] ?? []])) as JsonObject
}

/** One transaction stores the submission, its files and the mail, which is then sent once the mail server takes it. */
async function store({ fields, value, translate }: Form, { data, node, context }: Input): Promise<void> {
  const { name, mailTo } = data
  const { quoin, page, currentUrl } = context
  // In the order of the blocks: a schema puts names that are numbers first.
  const questions = fieldsIn(node).map((block) => {
    const { label, schema } = fields.get(nameOf(block)) as FormField
    return { name: nameOf(block), label, isEmail: schema.format === "email" }
  })
  const answers = { ...(value as JsonObject) }
  const files: PostedFile[] = []
  for (const [key, { schema }] of fields) {
    const chosen = isUpload(schema) && (answers[key] as readonly PostedFile[] | undefined)
    if (!chosen) continue
    files.push(...chosen)
    answers[key] = chosen.map((file) => file.name)
  }
  const shown = (answer: unknown) =>
    typeof answer === "boolean" ? translate(answer ? "Yes" : "No") : [answer ?? "–"].flat().join(", ")
  const lines = questions.map(({ name, label }) => `${label}\n${shown(answers[name])}`)
  if (files.length) lines.push(translate("The files are with the submission, in the admin."))
  const admin = await quoin.adminUrl()
  const sender = questions.find(({ name, isEmail }) => isEmail && answers[name])?.name ?? ""
  await quoin.attachments(submissions).add(files, async () => {
    const entry = await quoin.inbox.receive({ form: name, page: currentUrl, pageId: page.id, answers }, questions)
    const text = [...lines, `${admin}collections/${submissions.name}/${entry.id}`].join("\n\n")
    if (mailTo) await quoin.mail({ to: mailTo, subject: name, text, replyTo: answers[sender] as string | undefined })
    return entry
  })
}
