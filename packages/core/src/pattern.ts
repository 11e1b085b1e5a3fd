import { _, type CodeKeywordDefinition } from "ajv/dist/2020.js"
import { usePattern } from "ajv/dist/vocabularies/code.js"

/**
 * The keyword `pattern`, but not tried on a text that the `maxLength` beside it refuses. The verdict is the same, since
 * that schema has failed already.
 */
export const boundedPattern: CodeKeywordDefinition = {
  keyword: "pattern",
  type: "string",
  schemaType: "string",
  before: "format",
  error: { message: "must match the pattern", params: ({ schemaCode }) => _`{pattern: ${schemaCode}}` },
  code(context) {
    const { data, schema, parentSchema } = context
    const { maxLength } = parentSchema
    const differs = _`!${usePattern(context, schema)}.test(${data})`
    if (typeof maxLength !== "number") return context.fail(differs)
    // `maxLength` counts code points, of one or two units each.
    context.fail(_`${data}.length <= ${2 * maxLength} && [...${data}].length <= ${maxLength} && ${differs}`)
  },
}
